//! Makes the file to work in.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::Folder;
use crate::languages::cache::write_atomically;
use crate::languages::{self, Language, stub};
use crate::spec::Problem;

/// What `start` did.
pub enum Started {
    /// It wrote a stub.
    Fresh,
    /// It found an attempt and left it alone.
    Kept,
    /// It moved the old attempt to this file and wrote a stub.
    Reset(PathBuf),
}

impl Folder {
    /// Makes sure that there is a file to work in, and returns its path. A
    /// `language` that is given becomes the folder's default.
    pub fn start(
        &self,
        problem: &Problem,
        language: Option<&'static Language>,
        reset: bool,
    ) -> Result<(PathBuf, Started)> {
        let default = self.path.join(".progress/language");
        let last = || Language::named(fs::read_to_string(&default).ok()?.trim());
        let chosen = language.or_else(last).unwrap_or(languages::ALL[0]);
        let path = self.path.join(stub::file_name(problem, chosen));
        let write = || -> io::Result<Started> {
            fs::create_dir_all(&self.path)?;
            let stub = stub::text(problem, chosen);
            let started = match fs::read(&path) {
                Err(error) if error.kind() == io::ErrorKind::NotFound => Started::Fresh,
                Ok(old) if reset && old != stub.as_bytes() => Started::Reset(back_up(&path)?),
                old => return old.map(|_| Started::Kept),
            };
            fs::File::create_new(&path)?.write_all(stub.as_bytes())?;
            Ok(started)
        };
        let started = write().with_context(|| format!("cannot write {}", path.display()))?;
        if language.is_some() {
            write_atomically(&default, &format!("{}\n", chosen.name))
                .context("cannot remember the language")?;
        }
        self.prepare_editor(problem, chosen)
            .context("cannot write the files that show the attempts to an editor")?;
        Ok((path, started))
    }
}

/// Moves an attempt to the first free name among `NAME.rs.1.bak`, `NAME.rs.2.bak`, ...
fn back_up(path: &Path) -> io::Result<PathBuf> {
    let mut number = 1;
    loop {
        let mut backup = path.to_path_buf();
        backup.as_mut_os_string().push(format!(".{number}.bak"));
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
