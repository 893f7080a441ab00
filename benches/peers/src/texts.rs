//! The texts that the groups share. They are the same in every run.
//!
//! The real ones are read from the documentation that rustup installs with the
//! toolchain. It is by the Rust project's contributors, under MIT or Apache-2.0.

use std::fs;
use std::path::Path;
use std::process::Command;

use fastrand::Rng;

pub const A_TO_Z: &[u8] = b"abcdefghijklmnopqrstuvwxyz";

/// A text that people wrote.
pub struct Real {
    pub name: String,
    pub text: String,
}

/// English prose, Chinese prose and Rust source.
pub fn real() -> Result<Vec<Real>, String> {
    let sysroot = Command::new("rustc").args(["--print", "sysroot"]).output();
    let sysroot = sysroot.map_err(|error| format!("cannot run rustc: {error}"))?;
    let sysroot = String::from_utf8_lossy(&sysroot.stdout);
    let docs = Path::new(sysroot.trim()).join("share/doc/rust/html");
    let sources = [
        ("English", "book/print.html", "<p>", "</p>"),
        ("Chinese", "rust-by-example/zh/print.html", "<p>", "</p>"),
        (
            "Rust",
            "src/core/num/int_macros.rs.html",
            "<code>",
            "</code>",
        ),
    ];
    let extract = |(name, page, open, close): (&str, &str, &str, &str)| {
        let html = read(&docs.join(page))
            .map_err(|error| format!("{error}; `rustup component add rust-docs` installs it"))?;
        let parts = html.split(open).skip(1);
        let parts = parts.filter_map(|rest| Some(plain(rest.split_once(close)?.0)));
        Real::new(name, parts.collect::<Vec<_>>().join("\n"))
    };
    sources.into_iter().map(extract).collect()
}

impl Real {
    /// The user's own text.
    pub fn from_file(path: &Path) -> Result<Self, String> {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        Self::new(&name, read(path)?)
    }

    fn new(name: &str, text: String) -> Result<Self, String> {
        const LEAST_BYTES: usize = 20_000;
        const LEAST_WORDS: usize = 100;
        let name = name.to_owned();
        let real = Self { name, text };
        if real.text.len() < LEAST_BYTES || real.vocabulary().len() < LEAST_WORDS {
            return Err(format!(
                "{} is too small: a text needs {LEAST_BYTES} bytes and {LEAST_WORDS} different words",
                real.name
            ));
        }
        Ok(real)
    }

    /// The different words, most frequent first. Chinese has no spaces, so there each
    /// two characters count as a word.
    pub fn vocabulary(&self) -> Vec<&str> {
        let mut words = Vec::new();
        for mut run in self.text.split(|letter: char| !letter.is_alphabetic()) {
            while let Some(first) = run.chars().next() {
                let end = match run.char_indices().nth(2) {
                    Some((third, _)) if ('\u{4e00}'..='\u{9fff}').contains(&first) => third,
                    _ => run.len(),
                };
                words.push(&run[..end]);
                run = &run[end..];
            }
        }
        words.sort_unstable();
        let mut copies: Vec<_> = words.chunk_by(|a, b| a == b).collect();
        copies.sort_by_key(|copies| std::cmp::Reverse(copies.len()));
        copies.iter().map(|copies| copies[0]).collect()
    }

    /// Whole characters from a random place, `len` bytes of them or just under.
    pub fn piece(&self, rng: &mut Rng, len: usize) -> &str {
        let start = rng.usize(..self.text.len() - len);
        let rest = &self.text[self.text.floor_char_boundary(start)..];
        &rest[..rest.floor_char_boundary(len)]
    }
}

fn read(path: &Path) -> Result<String, String> {
    fs::read_to_string(path).map_err(|error| format!("cannot read {}: {error}", path.display()))
}

/// HTML without its tags and escapes, and without the line numbers of a source page.
fn plain(html: &str) -> String {
    let shown = html.split('<').map(|part| match part.split_once('>') {
        Some((tag, _)) if tag.contains("data-nosnippet") => "",
        Some((_, text)) => text,
        None => part,
    });
    let text = shown.collect::<String>();
    let text = text.replace("&lt;", "<").replace("&gt;", ">");
    text.replace("&quot;", "\"").replace("&amp;", "&")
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
