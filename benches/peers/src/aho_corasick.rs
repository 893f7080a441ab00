//! Aho-Corasick beside the aho-corasick crate with its default settings.

use std::collections::HashSet;

use ::aho_corasick::AhoCorasick as Peer;
use fastrand::Rng;
use needlework::strings::aho_corasick::AhoCorasick;

use crate::table::{figure, print};
use crate::texts::{A_TO_Z, prose, random};
use crate::timing::race;

const LEN: usize = 1_000_000;
const ROUNDS: usize = 7;

/// The number of matches, and a checksum that ignores their order.
type Summary = (usize, usize);

pub fn run() {
    let (prose, letters) = (prose(LEN), random(A_TO_Z, 2 * LEN));
    let (letters, other_letters) = letters.split_at(LEN);
    let four_letters = random(b"acgt", LEN);
    let cases: [(&str, &[u8], &[u8], usize); 4] = [
        ("Prose and code", &prose, &prose, 5),
        ("Random a-z", letters, letters, 5),
        ("Random a-z, unrelated words", letters, other_letters, 5),
        ("Four letters", &four_letters, &four_letters, 12),
    ];
    let mut rows = Vec::new();
    for count in [1000, 100_000] {
        for (name, text, source, shortest) in cases {
            let mut row = vec![name.to_owned(), count.to_string()];
            row.extend(compare(&words(source, count, shortest), text));
            rows.push(row);
        }
    }
    println!("### Aho-Corasick: build, then find all overlapping matches in {LEN} bytes\n");
    let header = [
        "Text",
        "Words",
        "Matches",
        "needlework, ms",
        "aho-corasick, ms",
        "Speed-up",
        "Speed-up of the search alone",
    ];
    print(&header, &rows);
}

/// Distinct pieces of `source`, of `shortest` to `shortest + 7` bytes.
fn words(source: &[u8], count: usize, shortest: usize) -> Vec<&[u8]> {
    let mut rng = Rng::with_seed(2);
    let piece = |_| {
        let len = shortest + rng.usize(..8);
        &source[rng.usize(..source.len() - len)..][..len]
    };
    let mut seen = HashSet::new();
    let distinct = (0..100 * count)
        .map(piece)
        .filter(|&word| seen.insert(word));
    let words: Vec<_> = distinct.take(count).collect();
    assert_eq!(words.len(), count, "the text has too few distinct pieces");
    words
}

fn compare(words: &[&[u8]], text: &[u8]) -> [String; 5] {
    let build_ours = || AhoCorasick::new(words);
    let build_peer = || Peer::new(words).expect("the words are within the crate's limits");
    let search_ours = |automaton: &AhoCorasick<u8>| {
        summarise(automaton.find_all(text).map(|m| (m.pattern, m.start)))
    };
    let search_peer = |automaton: &Peer| {
        let matches = automaton.find_overlapping_iter(text);
        summarise(matches.map(|m| (m.pattern().as_usize(), m.start())))
    };
    let whole = race(
        ROUNDS,
        &[
            ("needlework", &|| search_ours(&build_ours())),
            ("aho-corasick", &|| search_peer(&build_peer())),
        ],
    );
    let (ours, peer) = (build_ours(), build_peer());
    let search = race(
        ROUNDS,
        &[
            ("needlework", &|| search_ours(&ours)),
            ("aho-corasick", &|| search_peer(&peer)),
        ],
    );
    [
        search_ours(&ours).0.to_string(),
        figure(whole[0] * 1e3),
        figure(whole[1] * 1e3),
        format!("{:.2}", whole[1] / whole[0]),
        format!("{:.2}", search[1] / search[0]),
    ]
}

fn summarise(matches: impl Iterator<Item = (usize, usize)>) -> Summary {
    matches.fold((0, 0), |(count, sum), (pattern, start)| {
        (count + 1, sum.wrapping_add(pattern ^ start))
    })
}
