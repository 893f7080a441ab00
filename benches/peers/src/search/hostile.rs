//! Inputs built to defeat `Searcher`'s filter, timed against plain KMP.

use fastrand::Rng;
use needlework::strings::kmp::Kmp;
use needlework::strings::search::Searcher;

use super::digest;
use crate::table::{self, figure};
use crate::texts::{A_TO_Z, fibonacci, periodic, random, thue_morse};
use crate::timing::race;

const LEN: usize = 100_000;

/// A description, a text and a pattern.
type Case = (String, Vec<u8>, Vec<u8>);

fn cases() -> Vec<Case> {
    let a = |len| vec![b'a'; len];
    let mut cases = vec![("Empty pattern".into(), a(LEN), a(0))];
    let mut add = |name: String, text, pattern| cases.push((name, text, pattern));

    // Dense matches leave nothing to filter out.
    for len in [1, 3, 1_000, LEN / 2] {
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
    println!("### Hostile inputs: all matches in 100 KB, in microseconds\n");
    let (mut rows, mut worst) = (Vec::new(), 0.0_f64);
    for (name, text, pattern) in cases() {
        let ours = || digest(Searcher::new(&pattern).find_all(&text));
        let kmp = || digest(Kmp::new(&pattern).find_all(&text));
        let seconds = race(20, &[("Searcher", &ours), ("Kmp", &kmp)]);
        let ratio = seconds[0] / seconds[1];
        worst = worst.max(ratio);
        rows.push(vec![
            name,
            figure(seconds[0] * 1e6),
            figure(seconds[1] * 1e6),
            figure(ratio),
        ]);
    }
    table::print(
        &[
            "Input",
            "`Searcher`",
            "`Kmp`",
            "Time as a multiple of `Kmp`'s",
        ],
        &rows,
    );
    println!(
        "At worst `Searcher` takes **{}** times as long as `Kmp`.\n",
        figure(worst)
    );
}
