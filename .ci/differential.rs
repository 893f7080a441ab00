//! The toolkit against the definitions, with the standard library alone, so that `.ci/targets` can
//! run it under any compiler and on any processor. It covers what depends on the processor: vector
//! code, the size of `usize`, and wide arithmetic.

#[allow(dead_code, unused_imports)]
#[path = "../src/strings/mod.rs"]
mod strings;

use std::collections::BTreeSet;

use strings::aho_corasick::AhoCorasick;
use strings::rolling_hash::{MODULUS, RollingHash};
use strings::shift_and::ShiftAnd;
use strings::substrings::Substrings;
use strings::suffix_automaton::SuffixAutomaton;
use strings::{kmp, overlap, search, subsequence, suffix_array, wildcard, z};

/// A xorshift generator, so that every target sees the same inputs.
struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 % limit as u64) as usize
    }

    /// Random or periodic, with one letter changed. The letters lie on both sides of 128, where
    /// signed and unsigned bytes part.
    fn text(&mut self, len: usize) -> Vec<u8> {
        let alphabet = [1, 2, 2, 4, 26, 256][self.below(6)];
        let period = [1 + self.below(20), len + 1][self.below(2)];
        let unit: Vec<u8> = (0..period)
            .map(|_| (127 + self.below(alphabet)) as u8)
            .collect();
        let mut text: Vec<u8> = unit.into_iter().cycle().take(len).collect();
        self.spoil(&mut text);
        text
    }

    /// A piece of `text`, often its very end, and half the time with one letter changed.
    fn pattern(&mut self, text: &[u8]) -> Vec<u8> {
        let longest = [3, 9, 40, 300][self.below(4)];
        let len = self.below(text.len().min(longest) + 1);
        let last = text.len() - len;
        let start = [last, self.below(last + 1)][self.below(2)];
        let mut pattern = text[start..start + len].to_vec();
        if self.below(2) == 0 {
            self.spoil(&mut pattern);
        }
        pattern
    }

    fn spoil(&mut self, letters: &mut [u8]) {
        if !letters.is_empty() {
            letters[self.below(letters.len())] ^= 255;
        }
    }
}

fn starts(text: &[u8], pattern: &[u8]) -> Vec<usize> {
    (0..=text.len())
        .filter(|&start| text[start..].starts_with(pattern))
        .collect()
}

fn common_prefix(a: &[u8], b: &[u8]) -> usize {
    a.iter().zip(b).take_while(|(x, y)| x == y).count()
}

fn check_search(text: &[u8], pattern: &[u8]) {
    let (expected, searcher) = (starts(text, pattern), search::Searcher::new(pattern));
    for first in [search::find(text, pattern), searcher.find(text)] {
        assert_eq!(first, expected.first().copied(), "{pattern:?} in {text:?}");
    }
    let all: [Vec<usize>; 2] = [
        search::find_all(text, pattern).collect(),
        searcher.find_all(text).collect(),
    ];
    for found in all {
        assert_eq!(found, expected, "{pattern:?} in {text:?}");
    }
}

/// Every length up to several vectors, at every offset from a vector's boundary. The letters
/// around the text go on like it, so a read past either end would find false matches.
fn search_at_every_length_and_alignment(random: &mut Random) {
    for len in (0..=260).chain([1000, 4095, 4096, 4097, 20_000]) {
        for offset in 0..64 {
            let buffer = random.text(offset + len + 8);
            let text = &buffer[offset..offset + len];
            check_search(text, &random.pattern(text));
            check_search(text, &random.pattern(&buffer));
        }
    }
}

fn check_other_searchers(text: &[u8], patterns: &[Vec<u8>]) {
    let (automaton, substrings) = (AhoCorasick::new(patterns), Substrings::new(text));
    let matches: Vec<_> = automaton.find_all(text).collect();
    let (counts, firsts) = (automaton.occurrences(text), automaton.first_positions(text));
    for (index, pattern) in patterns.iter().enumerate() {
        let expected = starts(text, pattern);
        let own = matches.iter().filter(|found| found.pattern == index);
        assert_eq!(own.map(|found| found.start).collect::<Vec<_>>(), expected);
        assert_eq!(
            (counts[index], firsts[index]),
            (expected.len(), expected.first().copied())
        );
        assert_eq!(kmp::find_all(text, pattern).collect::<Vec<_>>(), expected);
        assert_eq!(
            ShiftAnd::new(pattern).find_all(text).collect::<Vec<_>>(),
            expected
        );
        assert_eq!(substrings.find_all(pattern), expected);

        let fits = |&start: &usize| {
            text[start..]
                .iter()
                .zip(pattern)
                .all(|(&a, &b)| a == b || a == 128 || b == 128)
        };
        let fitting: Vec<_> = (0..=text.len() - pattern.len()).filter(fits).collect();
        assert_eq!(wildcard::find_all(text, pattern, &128), fitting);

        let longest = (0..=pattern.len()).rfind(|&len| text.ends_with(&pattern[..len]));
        assert_eq!(Some(overlap::longest_overlap(text, pattern)), longest);

        let mut rest = text.iter();
        let is_subsequence = pattern
            .iter()
            .all(|wanted| rest.any(|letter| letter == wanted));
        assert_eq!(
            subsequence::has_subsequence_of_bytes(text, pattern),
            is_subsequence
        );
    }
}

fn check_tables(text: &[u8]) {
    let n = text.len();
    let lengths: Vec<_> = (0..n)
        .map(|start| common_prefix(text, &text[start..]))
        .collect();
    assert_eq!(z::z_function_of_bytes(text), lengths);

    let mut order: Vec<_> = (0..n).collect();
    order.sort_by_key(|&start| &text[start..]);
    assert_eq!(suffix_array::suffix_array(text), order);
    let wide: Vec<i64> = text
        .iter()
        .map(|&letter| (i64::from(letter) - 128) << 40)
        .collect();
    assert_eq!(suffix_array::suffix_array(&wide), order);
    let shared = order
        .windows(2)
        .map(|pair| common_prefix(&text[pair[0]..], &text[pair[1]..]));
    assert_eq!(
        suffix_array::lcp_array(text, &order),
        shared.collect::<Vec<_>>()
    );

    let base = MODULUS - 12_345;
    let append =
        |hash, &letter| (hash * u128::from(base) + u128::from(letter) + 1) % u128::from(MODULUS);
    let hash = RollingHash::with_base(base).prefixes(text).hash(n / 3..);
    assert_eq!(u128::from(hash), text[n / 3..].iter().fold(0, append));

    let head = &text[..n.min(40)];
    let pieces: BTreeSet<_> = (1..=head.len()).flat_map(|len| head.windows(len)).collect();
    assert_eq!(
        SuffixAutomaton::new(head).distinct_substrings(),
        pieces.len() as u64
    );
}

/// Answers that do not fit in a 32-bit `usize`.
fn large_counts() {
    let (equal, different) = (vec![0_u8; 100_000], (0..100_000).collect::<Vec<u32>>());
    let ranges = 100_000 * 100_001 / 2;
    assert_eq!(strings::manacher::Manacher::new(&equal).count(), ranges);
    assert_eq!(
        SuffixAutomaton::new(&different).distinct_substrings(),
        ranges
    );
    assert_eq!(Substrings::new(&different).distinct_substrings(), ranges);
    assert_eq!(
        Substrings::new(&equal).nth_with_repeats(ranges - 1),
        Some(0..100_000)
    );
}

fn main() {
    let mut random = Random(1);
    search_at_every_length_and_alignment(&mut random);
    for len in (0..300).chain((1000..3000).step_by(199)) {
        let text = random.text(len);
        let patterns: Vec<_> = (0..6).map(|_| random.pattern(&text)).collect();
        check_other_searchers(&text, &patterns);
        check_tables(&text);
    }
    large_counts();
    println!(
        "The toolkit agrees with the definitions on {}.",
        std::env::consts::ARCH
    );
}
