//! One search in a short text, where set-up counts.

use memchr::memmem;
use needlework::strings::kmp::Kmp;
use needlework::strings::search;

use super::ascii;
use crate::table::{self, figure};
use crate::texts::{A_TO_Z, fibonacci, periodic, random, thue_morse};
use crate::timing::race;

const LEN: usize = 10_000;

pub fn run() {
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
    table::print(
        &["Text", "`search::find`", "`memmem`", "`str::find`", "`Kmp`"],
        &rows,
    );
}

fn slowest(text: &[u8]) -> [f64; 4] {
    let mut slowest = [0.0_f64; 4];
    for len in [10, 100, 1_000, 3_000, 5_000, 9_000] {
        for defect in [None, Some(0), Some(len / 2), Some(len - 1)] {
            let mut pattern = text[LEN - len..].to_vec();
            if let Some(defect) = defect {
                pattern[defect] = if pattern[defect] == b'a' { b'b' } else { b'a' };
            }
            let (haystack, needle) = (ascii(text), ascii(&pattern));
            let seconds = race(
                3,
                &[
                    ("search::find", &|| search::find(text, &pattern)),
                    ("memmem", &|| memmem::find(text, &pattern)),
                    ("str::find", &|| haystack.find(needle)),
                    ("Kmp", &|| Kmp::new(&pattern).find(text)),
                ],
            );
            for (slowest, seconds) in slowest.iter_mut().zip(seconds) {
                *slowest = slowest.max(seconds);
            }
        }
    }
    slowest
}
