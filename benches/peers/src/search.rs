//! `strings::search` beside memchr's `memmem`, by kind of work.
//!
//! Unless a row says otherwise, both searchers are built before the clock starts.

mod hostile;

use std::iter::successors;

use fastrand::Rng;
use memchr::memmem::{self, Finder};
use needlework::strings::search::{self, Searcher};

use crate::table::{self, figure};
use crate::texts::Real;
use crate::timing::{geometric_mean, race};

const ROUNDS: usize = 9;
const PATTERNS: usize = 10;

/// The number of matches and the sum of their starts.
pub type Digest = (usize, usize);

/// Measures one kind of work on a text, and gives our speed as a multiple of
/// `memmem`'s for each pattern or size that it tried.
type Work = fn(&Real) -> Vec<f64>;

const LONG_TEXTS: [(&str, Work); 7] = [
    ("A frequent word", |real| {
        whole(real, &frequent_words(real), all_matches)
    }),
    ("The same, by repeated `find`", |real| {
        whole(real, &frequent_words(real), apart)
    }),
    ("A word drawn from the vocabulary", |real| {
        whole(real, &any_words(real, PATTERNS), all_matches)
    }),
    ("A phrase of 10 to 60 bytes", |real| {
        whole(real, &phrases(real, 10, 60), all_matches)
    }),
    ("A passage of 100 to 1,000 bytes", |real| {
        whole(real, &phrases(real, 100, 1_000), all_matches)
    }),
    ("An absent phrase", |real| {
        let absent = [
            "Sherlock Holmes",
            "quartz",
            "fn strength",
            "a sonnet on the sea",
            "\u{798f}\u{5c14}\u{6469}\u{65af}",
        ];
        whole(real, &absent, all_matches)
    }),
    ("One byte: space, newline, `q` or `~`", |real| {
        whole(real, &[" ", "\n", "q", "~"], all_matches)
    }),
];

const SHORT_TEXTS: [(&str, Work); 5] = [
    ("A word in 10 to 100 bytes", |real| {
        let ratio = |len| first_matches(&lines(real, len), &some_words(real));
        [10, 20, 30, 45, 70, 100].map(ratio).into()
    }),
    ("The same, set-up included", |real| {
        let ratio = |len| one_off(&lines(real, len), &some_words(real));
        [10, 20, 30, 45, 70, 100].map(ratio).into()
    }),
    ("A word in 300 to 10,000 bytes", |real| {
        let ratio = |len| first_matches(&lines(real, len)[..8], &any_words(real, 200));
        [300, 1_000, 3_000, 10_000].map(ratio).into()
    }),
    ("A word in another word", |real| {
        let mut words = any_words(real, 200);
        words.sort_by_key(|word| word.len());
        let (shorter, longer) = words.split_at(words.len() / 2);
        vec![
            first_matches(&words, &words),
            first_matches(longer, shorter),
        ]
    }),
    ("A phrase in the 30 to 100 bytes that it ends", |real| {
        [30, 45, 70, 100]
            .map(|len| own_endings(&lines(real, len)))
            .into()
    }),
];

pub fn run(real: &[Real]) {
    println!("## Search\n");
    println!("Speed as a multiple of `memmem`'s: the geometric mean, and in brackets the least.\n");
    print("All matches in the whole text", &LONG_TEXTS, real);
    print("The first match in a short text", &SHORT_TEXTS, real);
    hostile::run();
}

fn print(corner: &str, kinds: &[(&str, Work)], real: &[Real]) {
    let names = real.iter().map(|real| &real.name[..]);
    let header: Vec<_> = [corner].into_iter().chain(names).collect();
    let row = |&(name, work): &(&str, Work)| {
        let cells = real.iter().map(work).map(|ratios| {
            let least = ratios.iter().copied().fold(f64::INFINITY, f64::min);
            format!("{} ({})", figure(geometric_mean(&ratios)), figure(least))
        });
        [name.to_owned()].into_iter().chain(cells).collect()
    };
    table::print(&header, &kinds.iter().map(row).collect::<Vec<_>>());
}

fn frequent_words(real: &Real) -> Vec<&str> {
    let words = real.vocabulary().into_iter();
    words.filter(|word| word.len() > 1).take(PATTERNS).collect()
}

fn any_words(real: &Real, count: usize) -> Vec<&str> {
    let (words, mut rng) = (real.vocabulary(), Rng::with_seed(1));
    (0..count)
        .map(|_| words[rng.usize(..words.len())])
        .collect()
}

fn some_words(real: &Real) -> Vec<&str> {
    [frequent_words(real), any_words(real, PATTERNS)].concat()
}

fn phrases(real: &Real, shortest: usize, longest: usize) -> Vec<&str> {
    let mut rng = Rng::with_seed(1);
    let len = |i| shortest + (longest - shortest) * i / (PATTERNS - 1);
    (0..PATTERNS)
        .map(|i| real.piece(&mut rng, len(i)))
        .collect()
}

fn lines(real: &Real, len: usize) -> Vec<&str> {
    let mut rng = Rng::with_seed(2);
    (0..200).map(|_| real.piece(&mut rng, len)).collect()
}

fn whole(real: &Real, patterns: &[&str], ratio: fn(&[u8], &[u8]) -> f64) -> Vec<f64> {
    let ratio = |pattern: &&str| ratio(real.text.as_bytes(), pattern.as_bytes());
    patterns.iter().map(ratio).collect()
}

/// Every match. `memmem` starts again one byte on, so as to find those that overlap.
fn all_matches(text: &[u8], pattern: &[u8]) -> f64 {
    let (searcher, finder) = (Searcher::new(pattern), Finder::new(pattern));
    ratio(
        || digest(searcher.find_all(text)),
        || restarting(1, |from| finder.find(&text[from..])),
    )
}

/// The matches that do not overlap. That is `memmem`'s own iterator, while we start a
/// new search after each.
fn apart(text: &[u8], pattern: &[u8]) -> f64 {
    let (searcher, finder) = (Searcher::new(pattern), Finder::new(pattern));
    ratio(
        || restarting(pattern.len(), |from| searcher.find(&text[from..])),
        || digest(finder.find_iter(text)),
    )
}

/// Each pattern in each text.
fn first_matches(texts: &[&str], patterns: &[&str]) -> f64 {
    let searchers: Vec<_> = patterns
        .iter()
        .map(|word| Searcher::new(word.as_bytes()))
        .collect();
    let finders: Vec<_> = patterns.iter().map(Finder::new).collect();
    ratio(
        || each_in_each(texts, &searchers, |text, searcher| searcher.find(text)),
        || each_in_each(texts, &finders, |text, finder| finder.find(text)),
    )
}

/// The same, with no searcher built beforehand.
fn one_off(texts: &[&str], patterns: &[&str]) -> f64 {
    ratio(
        || {
            each_in_each(texts, patterns, |text, word| {
                search::find(text, word.as_bytes())
            })
        },
        || {
            each_in_each(texts, patterns, |text, word| {
                memmem::find(text, word.as_bytes())
            })
        },
    )
}

/// The last third of each text, in that text.
fn own_endings(texts: &[&str]) -> f64 {
    let prepare = |text| (text, Searcher::new(ending(text)), Finder::new(ending(text)));
    let cases: Vec<_> = texts
        .iter()
        .map(|text| text.as_bytes())
        .map(prepare)
        .collect();
    ratio(
        || {
            digest(
                cases
                    .iter()
                    .filter_map(|(text, searcher, _)| searcher.find(text)),
            )
        },
        || {
            digest(
                cases
                    .iter()
                    .filter_map(|(text, _, finder)| finder.find(text)),
            )
        },
    )
}

fn ending(text: &[u8]) -> &[u8] {
    &text[text.len() * 2 / 3..]
}

fn each_in_each<P>(
    texts: &[&str],
    patterns: &[P],
    find: impl Fn(&[u8], &P) -> Option<usize>,
) -> Digest {
    let find = &find;
    digest(patterns.iter().flat_map(|pattern| {
        texts
            .iter()
            .filter_map(move |text| find(text.as_bytes(), pattern))
    }))
}

fn ratio(ours: impl Fn() -> Digest, memmem: impl Fn() -> Digest) -> f64 {
    let seconds = race(ROUNDS, &[("search", &ours), ("memmem", &memmem)]);
    seconds[1] / seconds[0]
}

pub fn digest(starts: impl Iterator<Item = usize>) -> Digest {
    starts.fold((0, 0), |(count, sum), start| {
        (count + 1, start.wrapping_add(sum))
    })
}

/// Searches again `stride` bytes after each match. `find(from)` counts from `from`.
pub fn restarting(stride: usize, find: impl Fn(usize) -> Option<usize>) -> Digest {
    digest(successors(find(0), |start| {
        Some(start + stride + find(start + stride)?)
    }))
}
