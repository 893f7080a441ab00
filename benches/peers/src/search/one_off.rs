//! One search in a short text, where set-up counts.

use memchr::memmem;
use needlework::strings::kmp::Kmp;
use needlework::strings::search;

use super::{ascii, digest};
use crate::table::{self, figure};
use crate::texts::{A_TO_Z, fibonacci, periodic, random, thue_morse};
use crate::timing::race;

const LEN: usize = 10_000;
const HEADER: [&str; 5] = ["Text", "`search::find`", "`memmem`", "`str::find`", "`Kmp`"];

pub fn run() {
    short_texts();
    tiny_texts();
}

fn short_texts() {
    println!("### One search in 10 KB, in microseconds\n");
    println!(
        "Each figure is that searcher's slowest over patterns of 10 to 9,000 bytes: the end of \
         the text, as it is and with its first, middle or last letter changed.\n"
    );
    let texts = [
        ("One letter", vec![b'a'; LEN]),
        ("Periodic", periodic(b"abaab", LEN)),
        ("Fibonacci", fibonacci(LEN)),
        ("Thue-Morse", thue_morse(LEN)),
        ("Two letters", random(b"ab", LEN)),
        ("Random a-z", random(A_TO_Z, LEN)),
    ];
    let rows = texts.map(|(name, text)| {
        let cells = slowest(&text).map(|seconds| figure(seconds * 1e6));
        [name.to_owned()].into_iter().chain(cells).collect()
    });
    table::print(&HEADER, &rows);
}

fn tiny_texts() {
    println!("### One search in a few bytes, in nanoseconds\n");
    println!("A mean over 1,000 random texts, each searched for its last five letters.\n");
    let mut rows = Vec::new();
    for (name, alphabet) in [("a-z", A_TO_Z), ("two letters", b"ab")] {
        for len in [10, 50, 300] {
            let texts = random(alphabet, 1_000 * len);
            let cases: Vec<_> = texts
                .chunks(len)
                .map(|text| (ascii(text), ascii(&text[len - 5..])))
                .collect();
            let cells = time(&cases)
                .into_iter()
                .map(|seconds| figure(seconds * 1e9));
            rows.push(
                [format!("{len} of {name}")]
                    .into_iter()
                    .chain(cells)
                    .collect(),
            );
        }
    }
    table::print(&HEADER, &rows);
}

/// Each searcher's mean time over some texts and their patterns.
fn time(cases: &[(&str, &str)]) -> Vec<f64> {
    let all = |find: fn(&str, &str) -> Option<usize>| {
        move || {
            digest(
                cases
                    .iter()
                    .filter_map(|(text, pattern)| find(text, pattern)),
            )
        }
    };
    let ours = all(|text, pattern| search::find(text.as_bytes(), pattern.as_bytes()));
    let memmem = all(|text, pattern| memmem::find(text.as_bytes(), pattern.as_bytes()));
    let std = all(|text, pattern| text.find(pattern));
    let kmp = all(|text, pattern| Kmp::new(pattern.as_bytes()).find(text.as_bytes()));
    let seconds = race(
        3,
        &[
            ("search::find", &ours),
            ("memmem", &memmem),
            ("str::find", &std),
            ("Kmp", &kmp),
        ],
    );
    seconds.iter().map(|all| all / cases.len() as f64).collect()
}

fn slowest(text: &[u8]) -> [f64; 4] {
    let mut slowest = [0.0_f64; 4];
    for len in [10, 100, 1_000, 3_000, 5_000, 9_000] {
        for defect in [None, Some(0), Some(len / 2), Some(len - 1)] {
            let mut pattern = text[LEN - len..].to_vec();
            if let Some(defect) = defect {
                pattern[defect] = if pattern[defect] == b'a' { b'b' } else { b'a' };
            }
            let seconds = time(&[(ascii(text), ascii(&pattern))]);
            for (slowest, seconds) in slowest.iter_mut().zip(seconds) {
                *slowest = slowest.max(seconds);
            }
        }
    }
    slowest
}
