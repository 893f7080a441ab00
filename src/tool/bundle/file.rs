//! Bundles a file, and knows what else its author should be told.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use super::{Destination, assemble};
use crate::spec::input;

/// The edition for a program outside any package: every judge offers it or a later one.
const USUAL_EDITION: &str = "2021";

/// A file, bundled.
pub struct Bundle {
    pub text: String,
    pub destination: Destination,
    /// Whether the file was in a code page that had to be guessed, and holds more than ASCII.
    pub is_encoding_guessed: bool,
    edition: &'static str,
}

impl Bundle {
    /// Reads and bundles `path`. Unless `destination` is given, it is told from the file.
    pub fn of_file(path: &Path, destination: Option<Destination>) -> Result<Self> {
        let name = path.display();
        let bytes = fs::read(path).with_context(|| format!("cannot read {name}"))?;
        let mut source = input::decode(&bytes).with_context(|| name.to_string())?;
        // With lines that end in a bare carriage return, the first comment would hide them all.
        if !source.contains('\n') {
            source = source.replace('\r', "\n");
        }
        let (destination, text) =
            assemble(&source, destination).with_context(|| name.to_string())?;
        let is_unicode = str::from_utf8(&bytes).is_ok() || bytes.contains(&0);
        Ok(Self {
            is_encoding_guessed: !is_unicode && !text.is_ascii(),
            text,
            destination,
            edition: edition_of(path).unwrap_or(USUAL_EDITION),
        })
    }

    /// The shell command that compiles the bundle, once it is saved as `path`.
    /// Without an edition `rustc` assumes 2015, in which the toolkit does not compile.
    pub fn rustc_command(&self, path: &Path) -> String {
        let is_in = |symbols: &str, text: &str| {
            text.chars()
                .all(|letter| letter.is_alphanumeric() || symbols.contains(letter))
        };
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let crate_name = if is_in("_-", &stem) && !stem.starts_with('-') {
            ""
        } else {
            " --crate-name submit"
        };
        let mut path = path.display().to_string();
        if path.starts_with('-') {
            path.insert_str(0, "./");
        }
        if cfg!(windows) && !is_in("_-./\\:", &path) {
            path = format!("\"{path}\"");
        } else if !cfg!(windows) && !is_in("_-./", &path) {
            path = format!("'{}'", path.replace('\'', "'\\''"));
        }
        format!("rustc --edition {} -O{crate_name} {path}", self.edition)
    }
}

/// The edition in the nearest `Cargo.toml` above `path` that gives one.
fn edition_of(path: &Path) -> Option<&'static str> {
    let path = std::path::absolute(path).ok()?;
    path.ancestors().skip(1).find_map(|folder| {
        let manifest = fs::read_to_string(folder.join("Cargo.toml")).ok()?;
        let mut lines = manifest
            .lines()
            .filter(|line| line.trim_start().starts_with("edition"));
        lines.find_map(|line| {
            ["2018", "2021", "2024"]
                .into_iter()
                .find(|year| line.contains(year))
        })
    })
}
