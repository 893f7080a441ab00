//! Writes a bundle without ever destroying the user's work.

use std::fs;
use std::io;
use std::path::Path;

use super::MARKER;

/// Writes `bundle`, which was made from the file `input`, to `output`, and
/// returns the number of bytes written.
///
/// A file that is already there must be empty or an earlier bundle, and must
/// not be `input` under any name.
pub fn save(bundle: &str, input: &Path, output: &Path) -> io::Result<usize> {
    if output.is_file() {
        if is_same_file(input, output)? {
            return Err(io::Error::other(
                "it is the input file; choose another name",
            ));
        }
        let old = fs::read(output)?;
        if !old.is_empty() && !is_marked(&String::from_utf8_lossy(&old)) {
            return Err(io::Error::other(
                "it exists and is not an earlier bundle; remove it or choose another name",
            ));
        }
    }
    // A program that uses no toolkit must be recognised next time too.
    let text = if is_marked(bundle) {
        bundle.to_owned()
    } else {
        format!("{bundle}\n{MARKER}\n")
    };
    fs::write(output, &text)?;
    Ok(text.len())
}

fn is_marked(text: &str) -> bool {
    text.lines().any(|line| line == MARKER)
}

#[cfg(unix)]
fn is_same_file(first: &Path, second: &Path) -> io::Result<bool> {
    use std::os::unix::fs::MetadataExt;
    let (first, second) = (fs::metadata(first)?, fs::metadata(second)?);
    Ok((first.dev(), first.ino()) == (second.dev(), second.ino()))
}

/// Without inode numbers, equal contents are the only sign of a hard link.
#[cfg(not(unix))]
fn is_same_file(first: &Path, second: &Path) -> io::Result<bool> {
    Ok(fs::read(first)? == fs::read(second)?)
}
