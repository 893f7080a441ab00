//! Aho-Corasick beside daachorse, and beside the aho-corasick crate with its default
//! settings and as a DFA. Each finds all matches, overlapping ones included.

use std::collections::HashSet;

use ::aho_corasick::AhoCorasickKind;
use daachorse::DoubleArrayAhoCorasick;
use fastrand::Rng;
use needlework::strings::aho_corasick::AhoCorasick;

use crate::table::{figure, print};
use crate::texts::{A_TO_Z, Real, random};
use crate::timing::race;

const LEN: usize = 500_000;
const MANY: usize = 100_000;
/// The bytes in a short text.
const LINE: usize = 40;
const SEARCH_ROUNDS: usize = 15;
const BUILD_ROUNDS: usize = 3;

/// The number of matches, and a checksum that ignores their order.
type Summary = (usize, usize);
/// An automaton, ready to search a text.
type Built = Box<dyn Fn(&[u8]) -> Summary>;
type Build = fn(&[&[u8]]) -> Built;

const LIBRARIES: [(&str, Build); 4] = [
    ("needlework", |words| {
        let automaton = AhoCorasick::new(words);
        Box::new(move |text| summarise(automaton.find_all(text).map(|m| (m.pattern, m.start))))
    }),
    ("daachorse", |words| {
        let automaton = DoubleArrayAhoCorasick::<u32>::new(words).expect("the words are distinct");
        Box::new(move |text| {
            let matches = automaton.find_overlapping_iter(text);
            summarise(matches.map(|m| (m.value() as usize, m.start())))
        })
    }),
    ("aho-corasick", |words| with_the_crate(words, None)),
    ("its DFA", |words| {
        with_the_crate(words, Some(AhoCorasickKind::DFA))
    }),
];

fn with_the_crate(words: &[&[u8]], kind: Option<AhoCorasickKind>) -> Built {
    let automaton = ::aho_corasick::AhoCorasick::builder()
        .kind(kind)
        .build(words);
    let automaton = automaton.expect("the words are within the crate's limits");
    Box::new(move |text| {
        let matches = automaton.find_overlapping_iter(text);
        summarise(matches.map(|m| (m.pattern().as_usize(), m.start())))
    })
}

pub fn run(real: &[Real]) {
    let mut rows = Vec::new();
    for real @ Real { name, text } in real {
        let text = text.as_bytes();
        let mut words: Vec<_> = real.vocabulary().into_iter().map(str::as_bytes).collect();
        rows.push(row(&format!("{name}, all its words"), &words, &[text]));
        words.sort_by_key(|word| word.len());
        let longest = &words[words.len() * 3 / 4..];
        rows.push(row(
            &format!("{name}, the longest quarter"),
            longest,
            &[text],
        ));
    }
    let Real { name, text } = &real[0];
    let text = text.as_bytes();
    let words: Vec<_> = real[0]
        .vocabulary()
        .into_iter()
        .map(str::as_bytes)
        .collect();
    let lines: Vec<_> = text.chunks(LINE).collect();
    let in_lines = format!("{name}, all its words, {LINE} bytes at a time");
    rows.push(row(&in_lines, &words, &lines));
    for (kind, count) in [("a few pieces", 5), ("pieces", MANY)] {
        let words = pieces(text, count, 5);
        rows.push(row(&format!("{name}, {kind} of it"), &words, &[text]));
    }

    let letters = random(A_TO_Z, 2 * LEN);
    let (letters, other_letters) = letters.split_at(LEN);
    let four_letters = random(b"acgt", LEN);
    for (name, words, text) in [
        (
            "Random a-z, pieces of it",
            pieces(letters, MANY, 5),
            letters,
        ),
        (
            "Random a-z, unrelated words",
            pieces(other_letters, MANY, 5),
            letters,
        ),
        (
            "Four letters, pieces of it",
            pieces(&four_letters, MANY, 12),
            &four_letters,
        ),
    ] {
        rows.push(row(name, &words, &[text]));
    }

    println!("## Aho-Corasick\n");
    println!(
        "Speed as a multiple of each peer's: the search alone, and in brackets with the build.\n"
    );
    let peers = LIBRARIES[1..].iter().map(|library| library.0);
    let header = ["Text and words", "Words", "Matches", "needlework, ms"];
    print(&header.into_iter().chain(peers).collect::<Vec<_>>(), &rows);
}

/// Up to `count` distinct pieces of `source`, of `shortest` to `shortest + 7` bytes.
fn pieces(source: &[u8], count: usize, shortest: usize) -> Vec<&[u8]> {
    let mut rng = Rng::with_seed(2);
    let piece = |_| {
        let len = shortest + rng.usize(..8);
        &source[rng.usize(..source.len() - len)..][..len]
    };
    let mut seen = HashSet::new();
    let pieces = (0..10 * count).map(piece);
    pieces
        .filter(|&word| seen.insert(word))
        .take(count)
        .collect()
}

fn row(name: &str, words: &[&[u8]], texts: &[&[u8]]) -> Vec<String> {
    let search_all = |search: &Built| {
        let add = |a: Summary, b: Summary| (a.0 + b.0, a.1.wrapping_add(b.1));
        texts.iter().map(|text| search(text)).fold((0, 0), add)
    };
    let built = LIBRARIES.map(|(name, build)| (name, build(words)));
    let search = time(SEARCH_ROUNDS, &built, search_all);
    let whole = time(BUILD_ROUNDS, &LIBRARIES, |build| search_all(&build(words)));
    let cell = |search, whole| format!("{} ({})", figure(search), figure(whole));
    let mut row = vec![
        name.to_owned(),
        words.len().to_string(),
        search_all(&built[0].1).0.to_string(),
        cell(search[0] * 1e3, whole[0] * 1e3),
    ];
    row.extend((1..built.len()).map(|peer| cell(search[peer] / search[0], whole[peer] / whole[0])));
    row
}

fn time<T>(rounds: usize, libraries: &[(&str, T); 4], work: impl Fn(&T) -> Summary) -> Vec<f64> {
    let work = libraries.each_ref().map(|(name, it)| (*name, || work(it)));
    race(
        rounds,
        &work.each_ref().map(|(name, work)| (*name, work as _)),
    )
}

fn summarise(matches: impl Iterator<Item = (usize, usize)>) -> Summary {
    matches.fold((0, 0), |(count, sum), (pattern, start)| {
        (count + 1, sum.wrapping_add(pattern ^ start))
    })
}
