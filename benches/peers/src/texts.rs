//! The texts that the groups share. All are ASCII, and the same in every run.

use std::fs;
use std::path::Path;

use fastrand::Rng;

pub const A_TO_Z: &[u8] = b"abcdefghijklmnopqrstuvwxyz";

/// This repository's Markdown and Rust files, repeated if they are too short.
pub fn prose(len: usize) -> Vec<u8> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let mut text = Vec::new();
    for folder in ["problems", "src", "tests", "examples"] {
        append_files(&root.join(folder), &mut text);
    }
    assert!(!text.is_empty(), "no sources under {}", root.display());
    text.into_iter()
        .filter(u8::is_ascii)
        .cycle()
        .take(len)
        .collect()
}

fn append_files(path: &Path, text: &mut Vec<u8>) {
    if let Ok(entries) = fs::read_dir(path) {
        let mut paths: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
        paths.sort();
        for path in paths {
            append_files(&path, text);
        }
    } else if path
        .extension()
        .is_some_and(|kind| kind == "md" || kind == "rs")
    {
        text.extend(fs::read(path).expect("the repository's files are readable"));
    }
}

/// Letters drawn evenly from `alphabet`.
pub fn random(alphabet: &[u8], len: usize) -> Vec<u8> {
    let mut rng = Rng::with_seed(1);
    (0..len)
        .map(|_| alphabet[rng.usize(..alphabet.len())])
        .collect()
}

/// `unit`, over and over.
pub fn periodic(unit: &[u8], len: usize) -> Vec<u8> {
    unit.iter().copied().cycle().take(len).collect()
}

/// `abaababaabaab...`, which has about as many repeats as a text with no period can.
pub fn fibonacci(len: usize) -> Vec<u8> {
    let (mut text, mut previous) = (b"ab".to_vec(), 1);
    while text.len() < len {
        let current = text.len();
        text.extend_from_within(..previous);
        previous = current;
    }
    text.truncate(len);
    text
}

/// `abbabaabbaababba...`
pub fn thue_morse(len: usize) -> Vec<u8> {
    (0..len).map(|i| b'a' + i.count_ones() as u8 % 2).collect()
}
