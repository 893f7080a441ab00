//! The `practice/` folder: attempts, their progress, and what an editor needs to see them.
//!
//! Attempts are the user's. Nothing here overwrites or removes one.

mod editor;
mod progress;
pub mod stub;

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use itertools::Itertools;
use sha2::{Digest, Sha256};
use tempfile::NamedTempFile;

pub use self::progress::{Status, record};
use crate::judge::attempt::{self, Attempt};
use crate::judge::crates;
use crate::spec::{Problem, Value, arguments_as_json};

/// The folder's name, under the current one.
pub const FOLDER: &str = "practice";

/// What `start` did.
pub enum Started {
    /// It wrote a stub.
    Fresh,
    /// It found an attempt and left it alone.
    Kept,
    /// It moved the old attempt to this file and wrote a stub.
    Reset(PathBuf),
}

/// The attempt files, in order of name. None if the folder does not exist.
pub fn attempts() -> io::Result<Vec<PathBuf>> {
    let entries = match fs::read_dir(FOLDER) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Vec::new()),
        entries => entries?,
    };
    let paths: Vec<PathBuf> = entries.map_ok(|entry| entry.path()).try_collect()?;
    Ok(paths
        .into_iter()
        .filter(|path| is_attempt(path) && path.is_file())
        .sorted()
        .collect())
}

/// Whether `path` is named like an attempt. Editors keep hidden files beside those.
pub fn is_attempt(path: &Path) -> bool {
    let is_hidden = path
        .file_name()
        .is_none_or(|name| name.to_string_lossy().starts_with('.'));
    path.extension().is_some_and(|extension| extension == "rs") && !is_hidden
}

/// The attempt files for one problem.
pub fn attempts_at(problem: &Problem) -> io::Result<Vec<PathBuf>> {
    let is_for_it = |path: &PathBuf| {
        let meant = Attempt::open(path, None)
            .map(|attempt| attempt.problem)
            .ok()
            .or_else(|| attempt::by_name(path));
        meant.is_some_and(|meant| meant.id == problem.id)
    };
    Ok(attempts()?.into_iter().filter(is_for_it).collect())
}

/// Makes sure that there is a file to work in, and returns its path.
pub fn start(problem: &Problem, reset: bool) -> Result<(PathBuf, Started)> {
    let path = Path::new(FOLDER).join(stub::file_name(problem));
    let write = || -> io::Result<Started> {
        fs::create_dir_all(FOLDER)?;
        let stub = stub::text(problem);
        let started = match fs::read(&path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Started::Fresh,
            Ok(old) if reset && old != stub.as_bytes() => Started::Reset(back_up(&path)?),
            old => return old.map(|_| Started::Kept),
        };
        fs::File::create_new(&path)?.write_all(stub.as_bytes())?;
        Ok(started)
    };
    let started = write().with_context(|| format!("cannot write {}", path.display()))?;
    editor::refresh().context("cannot write the files that show the attempts to an editor")?;
    Ok((path, started))
}

/// Moves an attempt to the first free name among `NAME.rs.1.bak`, `NAME.rs.2.bak`, ...
fn back_up(path: &Path) -> io::Result<PathBuf> {
    let mut number = 1;
    loop {
        let backup = path.with_extension(format!("rs.{number}.bak"));
        // Claiming the name first means that no earlier backup can be replaced.
        match fs::File::create_new(&backup) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => number += 1,
            claimed => {
                return claimed
                    .and_then(|_| fs::rename(path, &backup))
                    .map(|()| backup);
            }
        }
    }
}

/// Whether `path` lies directly in a practice folder, which it then returns.
fn folder_of(path: &Path) -> Option<PathBuf> {
    let parent = path
        .parent()
        .filter(|parent| !parent.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    (fs::canonicalize(parent).ok()?.file_name()? == FOLDER).then(|| parent.to_path_buf())
}

/// Saves a failing input for `solve --input`: in the attempt's practice folder,
/// or else in the cache. `None` if neither can be written.
pub fn save_input(attempt: &Attempt, arguments: &[Value]) -> Option<PathBuf> {
    let text = arguments_as_json(arguments);
    let name = format!(
        "{}-{}.txt",
        stub::file_prefix(attempt.problem),
        &fingerprint(&text)[..8]
    );
    let save = |home: PathBuf| {
        let path = home.join("failures").join(&name);
        let is_saved = match fs::read_to_string(&path) {
            Ok(saved) => saved == text,
            Err(_) => !path.exists() && write_atomically(&path, &text).is_ok(),
        };
        is_saved.then_some(path)
    };
    folder_of(&attempt.path)
        .and_then(save)
        .or_else(|| save(crates::cache()?))
}

/// SHA-256, in hexadecimal.
fn fingerprint(text: &str) -> String {
    format!("{:x}", Sha256::digest(text))
}

/// Writes one of our own files so that a reader sees all of it or none.
pub fn write_atomically(path: &Path, text: &str) -> io::Result<()> {
    let folder = path.parent().unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    let mut file = NamedTempFile::new_in(folder)?;
    file.write_all(text.as_bytes())?;
    Ok(file.persist(path).map(drop)?)
}
