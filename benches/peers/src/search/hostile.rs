//! Inputs built to defeat a filter, timed against `memmem` and plain KMP.

use fastrand::Rng;
use needlework::strings::kmp::Kmp;
use needlework::strings::search;

use super::{all_matches, apart, digest};
use crate::table::{self, figure};
use crate::texts::{A_TO_Z, fibonacci, periodic, random, thue_morse};
use crate::timing::race;

const LEN: usize = 100_000;

/// A description, a text and a pattern.
type Case = (String, Vec<u8>, Vec<u8>);

fn cases() -> Vec<Case> {
    let a = |len| vec![b'a'; len];
    let mut cases = Vec::new();
    let mut add = |name: String, text, pattern| cases.push((name, text, pattern));

    // Dense matches leave nothing to filter out.
    for len in [1, 10, 1_000] {
        add(format!("a^{len} in a^n"), a(LEN), a(len));
    }
    add(
        "(ab)^500 in (ab)^n".into(),
        periodic(b"ab", LEN),
        periodic(b"ab", 1_000),
    );
    for len in [8, 20] {
        let word = &A_TO_Z[..len];
        add(
            format!("A word of {len}, repeated"),
            periodic(word, LEN),
            word.to_vec(),
        );
    }
    add(
        "Fibonacci, a prefix of 1000".into(),
        fibonacci(LEN),
        fibonacci(1_000),
    );
    add(
        "Thue-Morse, a prefix of 16".into(),
        thue_morse(LEN),
        thue_morse(16),
    );

    // Each window fails at a different offset, so no set of probes is right.
    for len in [4, 16, 64, 1_000] {
        let text = periodic(&[a(len - 1), b"b".to_vec()].concat(), LEN);
        add(format!("a^{len} in (a^{} b)^n", len - 1), text, a(len));
    }
    let text = periodic(&[a(29), b"b".to_vec()].concat(), LEN);
    add("a^100 in (a^29 b)^n".into(), text, a(100));
    for len in [16, 26] {
        let word = &A_TO_Z[..len];
        let mut text = periodic(word, LEN);
        for (i, copy) in text.chunks_exact_mut(len).enumerate() {
            copy[i % len] = b'?';
        }
        add(
            format!("A word of {len}, with a moving defect"),
            text,
            word.to_vec(),
        );
    }
    let (mut text, mut rng) = (a(LEN), Rng::with_seed(1));
    (0..LEN / 50).for_each(|_| text[rng.usize(..LEN)] = b'b');
    add("a^200 in a^n with random defects".into(), text, a(200));

    // Every sample of the text occurs in the pattern, and KMP never leaves its first state.
    add(
        "b a^999 in a^n".into(),
        a(LEN),
        [b"b".to_vec(), a(999)].concat(),
    );
    add(
        "a^500 b a^500 in a^n".into(),
        a(LEN),
        [a(500), b"b".to_vec(), a(500)].concat(),
    );
    add(
        "aba in two random letters".into(),
        random(b"ab", LEN),
        b"aba".to_vec(),
    );
    cases
}

pub fn run() {
    println!("### Hostile inputs of 100 KB\n");
    let mut rows = Vec::new();
    for (name, text, pattern) in cases() {
        let ours = || digest(search::find_all(&text, &pattern));
        let kmp = || digest(Kmp::new(&pattern).find_all(&text));
        let seconds = race(20, &[("search", &ours), ("Kmp", &kmp)]);
        let ratios = [
            all_matches(&text, &pattern),
            apart(&text, &pattern),
            seconds[1] / seconds[0],
        ];
        rows.push([name].into_iter().chain(ratios.map(figure)).collect());
    }
    let header = [
        "Input",
        "All matches, against `memmem`",
        "By repeated `find`, against `memmem`",
        "All matches, against `Kmp`",
    ];
    table::print(&header, &rows);
}
