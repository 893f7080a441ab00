//! The crates that LeetCode offers, fetched and built when an attempt first uses one.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use super::compile::Toolchain;
use crate::languages::cache;
use crate::languages::process::run_tool;

/// Each crate's name and version.
pub const OFFERED: [(&str, &str); 3] = [("itertools", "0.14"), ("rand", "0.8"), ("regex", "1")];

/// Where Cargo says that it put a crate.
#[derive(Default)]
pub struct Artifacts {
    /// The crate itself.
    pub files: Vec<PathBuf>,
    /// The folders of those that it needs.
    pub folders: BTreeSet<PathBuf>,
}

pub fn build(toolchain: &Toolchain, name: &str, version: &str) -> Result<Artifacts> {
    let package = cache::shelf((&toolchain.version, name, version), toolchain.folder)?;
    let manifest = package.join("Cargo.toml");
    if !manifest.exists() {
        fs::write(package.join("lib.rs"), "")?;
        let text = format!(
            "[package]\nname = \"uses-{name}\"\nedition = \"2024\"\n\n[lib]\npath = \"lib.rs\"\n\n\
             [dependencies]\n{name} = \"{version}\"\n\n[workspace]\n"
        );
        cache::write_atomically(&manifest, &text)?;
    }
    let mut lines = toolchain.version.lines();
    let host = lines.find_map(|line| line.strip_prefix("host: "));
    let host = host.context("`rustc -vV` names no host")?;

    let cargo = |flags: &[&str]| {
        let mut cargo = toolchain.command("cargo");
        cargo
            .args([
                "build",
                "--release",
                "--message-format=json",
                "--target",
                host,
            ])
            .args(flags)
            .arg("--manifest-path")
            .arg(&manifest)
            .arg("--target-dir")
            .arg(package.join("target"));
        // The user's own settings could make code that does not link with an attempt.
        // Variables outrank their configuration files.
        for (variable, _) in env::vars_os() {
            if variable.to_string_lossy().starts_with("CARGO_PROFILE_") {
                cargo.env_remove(variable);
            }
        }
        cargo.envs([
            ("CARGO_PROFILE_RELEASE_OPT_LEVEL", "2"),
            ("CARGO_PROFILE_RELEASE_LTO", "false"),
            ("CARGO_PROFILE_RELEASE_PANIC", "unwind"),
            ("CARGO_ENCODED_RUSTFLAGS", ""),
        ]);
        run_tool(cargo, toolchain.folder)
    };
    let mut output = cargo(&["--offline"])?;
    if !output.success {
        output = cargo(&[])?;
    }
    ensure!(
        output.success,
        "cannot build the crate `{name}`, whose first use needs the network:\n{}",
        output.stderr
    );

    let mut artifacts = Artifacts::default();
    for line in output.stdout.lines() {
        let message: serde_json::Value = serde_json::from_str(line).unwrap_or_default();
        let files = message["filenames"].as_array().into_iter().flatten();
        for file in files.filter_map(|file| file.as_str().map(Path::new)) {
            artifacts.folders.extend(file.parent().map(PathBuf::from));
            if message["target"]["name"] == name {
                artifacts.files.push(file.into());
            }
        }
    }
    ensure!(
        !artifacts.files.is_empty(),
        "Cargo built no library for `{name}`"
    );
    Ok(artifacts)
}
