//! The `practice/` folder: attempts, their progress, and what an editor needs to see them.
//!
//! Attempts and saved cases are the user's. Nothing here overwrites or removes one.

mod cases;
mod check;
mod editor;
mod progress;
mod start;
pub mod watch;

use std::path::{Path, PathBuf};
use std::{env, fs, io};

use itertools::Itertools;
use sha2::{Digest, Sha256};

pub use self::check::{Checked, check};
pub use self::progress::Status;
pub use self::start::Started;
use crate::languages::{self, Attempt, Language};
use crate::spec::Problem;

const NAME: &str = "practice";

/// A practice folder, which need not exist yet.
pub struct Folder {
    /// From the current folder. Empty if it is that one.
    path: PathBuf,
}

impl Folder {
    /// The nearest one at or above the current folder, or else a new one in it.
    pub fn find() -> Self {
        let current = env::current_dir().unwrap_or_default();
        for (steps_up, ancestor) in current.ancestors().enumerate() {
            let here: PathBuf = std::iter::repeat_n("..", steps_up).collect();
            let (inner, itself) = (
                Self {
                    path: here.join(NAME),
                },
                Self { path: here },
            );
            // Far away, a folder of this name may well be for something else.
            let is_meant = |folder: &Self| steps_up == 0 || folder.is_in_use();
            let is_clone = ancestor.join("tests/practice.rs").is_file();
            if is_clone || inner.path.is_dir() && is_meant(&inner) {
                return inner;
            }
            if ancestor.ends_with(NAME) && is_meant(&itself) {
                return itself;
            }
        }
        Self { path: NAME.into() }
    }

    /// The one that `attempt` lies directly in, if it does.
    fn holding(attempt: &Attempt) -> Option<Self> {
        let path = attempt.path.parent()?.to_path_buf();
        fs::canonicalize(attempt.folder())
            .ok()?
            .ends_with(NAME)
            .then_some(Self { path })
    }

    /// The one with the saved cases for `attempt`.
    pub fn serving(attempt: &Attempt) -> Self {
        Self::holding(attempt).unwrap_or_else(Self::find)
    }

    fn is_in_use(&self) -> bool {
        let is_ours = |path: &PathBuf| languages::by_name(path).is_some();
        [".progress", ".editor"]
            .iter()
            .any(|name| self.path.join(name).is_dir())
            || self
                .attempts()
                .is_ok_and(|attempts| attempts.iter().any(is_ours))
    }

    /// The attempt files, in order of name. None if the folder does not exist.
    pub fn attempts(&self) -> io::Result<Vec<PathBuf>> {
        let is_for_editors = |path: &Path| {
            let mut files = languages::ALL
                .iter()
                .filter_map(|language| language.tree_for_editors);
            files.any(|(name, _)| path.ends_with(name))
        };
        let mut files = files_in(&self.path)?;
        files.retain(|path| Language::of(path).is_some() && !is_for_editors(path));
        Ok(files)
    }

    /// The attempt files for one problem.
    pub fn attempts_at(&self, problem: &Problem) -> io::Result<Vec<PathBuf>> {
        let is_for_it = |path: &PathBuf| {
            let opened = Attempt::open(path, None).map(|attempt| attempt.problem);
            let meant = opened.ok().or_else(|| languages::by_name(path));
            meant.is_some_and(|meant| meant.id == problem.id)
        };
        Ok(self.attempts()?.into_iter().filter(is_for_it).collect())
    }
}

/// Of `files`, the one that was saved last.
pub fn latest(files: Vec<PathBuf>) -> Option<PathBuf> {
    let saved = |path: &PathBuf| fs::metadata(path).and_then(|file| file.modified()).ok();
    files.into_iter().max_by_key(saved)
}

/// In order of name, without the hidden files that editors keep beside others.
fn files_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let entries = match fs::read_dir(Path::new(".").join(folder)) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Vec::new()),
        entries => entries?,
    };
    let names: Vec<_> = entries.map_ok(|entry| entry.file_name()).try_collect()?;
    let shown = names
        .iter()
        .filter(|name| !name.to_string_lossy().starts_with('.'));
    let paths = shown.sorted().map(|name| folder.join(name));
    Ok(paths.filter(|path| path.is_file()).collect())
}

/// SHA-256, in hexadecimal.
fn fingerprint(text: &str) -> String {
    format!("{:x}", Sha256::digest(text))
}
