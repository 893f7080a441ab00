//! What is worth keeping between runs, and safe to delete.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs};

use anyhow::Result;
use tempfile::{NamedTempFile, TempDir};

/// A build is dropped at this age, since its compiler may be gone by then.
const MAX_AGE: Duration = Duration::from_secs(30 * 24 * 3600);

/// `needlework/` in the user's cache folder, if it can be written to.
pub fn folder() -> Option<PathBuf> {
    let folder = dirs::cache_dir()?.join("needlework");
    fs::create_dir_all(&folder).ok()?;
    tempfile::tempfile_in(&folder).ok().map(|_| folder)
}

/// The folder for builds from `ingredients`, which must include the compiler's
/// version. It lies in `scratch` if there is no cache.
pub fn shelf(ingredients: impl Hash, scratch: &Path) -> io::Result<PathBuf> {
    let builds = folder().unwrap_or(scratch.to_path_buf()).join("builds");
    let shelf = builds.join(format!("{:016x}", digest(ingredients)));
    if !shelf.is_dir() {
        for old in fs::read_dir(&builds).into_iter().flatten().flatten() {
            let changed = old.metadata().and_then(|metadata| metadata.modified());
            if changed.is_ok_and(|time| time.elapsed().is_ok_and(|age| age > MAX_AGE)) {
                let _ = fs::remove_dir_all(old.path());
            }
        }
        fs::create_dir_all(&shelf)?;
    }
    Ok(shelf)
}

/// The file or folder `name` on a shelf. If it is missing, `make` creates it under that
/// name in an empty folder, so that a judge running beside this one sees all of it or none.
pub fn keep(shelf: &Path, name: &str, make: impl FnOnce(&Path) -> Result<()>) -> Result<PathBuf> {
    let path = shelf.join(name);
    if !path.exists() {
        let workbench = TempDir::new_in(shelf)?;
        make(workbench.path())?;
        // Another judge may have been quicker, and may be using its own by now.
        if !path.exists()
            && let Err(error) = fs::rename(workbench.path().join(name), &path)
            && !path.exists()
        {
            return Err(error.into());
        }
    }
    Ok(path)
}

/// The text kept as `name`, made anew unless this very program made it from the same `key`.
pub fn text(name: &str, key: impl Hash, make: impl FnOnce() -> Result<String>) -> Result<String> {
    let program = env::current_exe().and_then(fs::metadata);
    let version = program.and_then(|file| Ok((file.modified()?, file.len())));
    let (Some(folder), Ok(version)) = (folder(), version) else {
        return make();
    };
    // The stamp comes last, so a file that was cut short does not pass.
    let stamp = format!("{:016x}", digest((version, key)));
    let path = folder.join(name);
    let mut text = fs::read_to_string(&path).unwrap_or_default();
    if !text.ends_with(&stamp) {
        text = make()? + &stamp;
        // A full disk only costs time.
        let _ = write_atomically(&path, &text);
    }
    text.truncate(text.len() - stamp.len());
    Ok(text)
}

fn digest(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// Writes one of our own files so that a reader sees all of it or none.
pub fn write_atomically(path: &Path, text: &str) -> io::Result<()> {
    let folder = path.parent().unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    let mut file = NamedTempFile::new_in(folder)?;
    file.write_all(text.as_bytes())?;
    Ok(file.persist(path).map(drop)?)
}
