//! The tuned byte searcher: the one to call when you only want the answer.
//!
//! ```
//! use needlework::strings::search::{self, Searcher};
//!
//! assert_eq!(search::find(b"haystack", b"st"), Some(3));
//!
//! let searcher = Searcher::new(b"aba");
//! assert_eq!(searcher.find_all(b"ababa").collect::<Vec<_>>(), [0, 2]);
//! ```
//!
//! Two layers do the work:
//!
//! 1. A filter compares a few of the pattern's bytes with 64 windows at once,
//!    using AVX2 or SSE2 on x86-64 and 64-bit words elsewhere. It learns which
//!    bytes to compare from the windows it lets through in error.
//! 2. The windows that pass are compared in full, on a budget, and a long near
//!    miss rules out the windows that would fail at the same place. When the budget
//!    runs out, Knuth-Morris-Pratt reads the next stretch of the text.
//!
//! For items other than bytes, use [`Kmp`](super::kmp::Kmp).
//!
//! # Complexity
//!
//! Time O(n + m) for a text of n bytes and a pattern of m, however many matches
//! there are. Space O(m). KMP's table is built only when a text calls for it, so
//! a searcher that is used once costs nothing to set up. A search has a small fixed
//! cost, so one that ends within a few hundred bytes can be quicker with `Kmp`.

mod filter;
mod scan;

use self::filter::Filter;
use self::scan::{Block, word};

/// The start of the first occurrence of `pattern` in `text`.
pub fn find(text: &[u8], pattern: &[u8]) -> Option<usize> {
    Searcher::new(pattern).find(text)
}

/// The start of every occurrence of `pattern` in `text`, in order, overlapping ones included.
pub fn find_all<'a>(text: &'a [u8], pattern: &'a [u8]) -> impl Iterator<Item = usize> + 'a {
    Matches::new(&Searcher::new(pattern), text)
}

/// The length of the longest common prefix of `a` and `b`, in time linear in it.
///
/// ```
/// # use needlework::strings::search::common_prefix;
/// assert_eq!(common_prefix(b"needle", b"needs"), 4);
/// ```
#[inline]
pub fn common_prefix(a: &[u8], b: &[u8]) -> usize {
    let limit = a.len().min(b.len());
    let (mut a, mut b) = (&a[..limit], &b[..limit]);
    while a.len() >= 32 && a[..32] == b[..32] {
        (a, b) = (&a[32..], &b[32..]);
    }
    while a.len() > 8 && word(a) == word(b) {
        (a, b) = (&a[8..], &b[8..]);
    }
    let equal = (word(a) ^ word(b)).trailing_zeros() as usize / 8;
    limit - a.len().saturating_sub(equal)
}

/// The length of the longest common suffix of `a` and `b`, in time linear in it.
///
/// ```
/// # use needlework::strings::search::common_suffix;
/// assert_eq!(common_suffix(b"needle", b"thimble"), 2);
/// ```
#[inline]
pub fn common_suffix(a: &[u8], b: &[u8]) -> usize {
    let chunks = a.rchunks_exact(32).zip(b.rchunks_exact(32));
    let whole = 32 * chunks.take_while(|(a, b)| a == b).count();
    let bytes = a.iter().rev().zip(b.iter().rev()).skip(whole);
    whole + bytes.take_while(|(a, b)| a == b).count()
}

/// A pattern to search for in any number of texts.
#[derive(Clone, Debug)]
pub struct Searcher<'a> {
    pattern: &'a [u8],
}

impl<'a> Searcher<'a> {
    /// Prepares to search for `pattern`, in constant time.
    pub fn new(pattern: &'a [u8]) -> Self {
        Self { pattern }
    }

    /// The start of the first match in `text`.
    pub fn find(&self, text: &[u8]) -> Option<usize> {
        self.find_all(text).next()
    }

    /// The start of every match in `text`, in order, overlapping ones included.
    pub fn find_all<'t>(&'t self, text: &'t [u8]) -> impl Iterator<Item = usize> + 't {
        Matches::new(self, text)
    }
}

/// A search in progress. It is in a KMP stretch while `read < stretch_end`.
struct Matches<'a> {
    /// KMP's table, once a stretch has needed it.
    borders: Vec<usize>,
    filter: Filter<'a>,
    /// Windows that passed the filter and are still to be looked at.
    candidates: Block,
    /// The work done so far, in KMP steps. It may run only a little ahead of the
    /// position in the text, which is what keeps the search linear.
    spent: usize,
    /// `text[..read]` ends with `pattern[..matched]`, and every window before
    /// `read - matched` is settled or is a candidate.
    read: usize,
    matched: usize,
    stretch_end: usize,
}

impl<'a> Matches<'a> {
    fn new(searcher: &Searcher<'a>, text: &'a [u8]) -> Self {
        Self {
            borders: Vec::new(),
            filter: Filter::new(text, searcher.pattern),
            candidates: Block::default(),
            spent: 0,
            read: 0,
            matched: 0,
            stretch_end: 0,
        }
    }

    /// Whether the window `start` is to be reported now. Over budget it is not:
    /// a KMP stretch starts there, long enough to dwarf the allowance it renews.
    ///
    /// After a miss the other candidates may fail at the same byte, so they are
    /// filtered again, unless the text is too short to repay it.
    fn confirm(&mut self, start: usize) -> bool {
        let Filter { text, pattern, .. } = self.filter;
        let allowance = pattern.len() + (text.len() / 2).clamp(256, 4096);
        if self.spent > start + allowance {
            let end = start + allowance.saturating_mul(16).min(text.len() - start);
            (self.read, self.stretch_end, self.spent) = (start, end, end);
            self.candidates.bits = 0;
            if self.borders.is_empty() {
                self.borders = borders(pattern);
            }
            return false;
        }
        let equal = common_prefix(&text[start..], pattern);
        self.spent += 16 + equal / 16;
        if equal < pattern.len() && text.len() > 256 {
            self.filter.learn(start, equal);
            // A match must line up the eight bytes that failed with a copy of them.
            let failed = word(&text[(start + equal).saturating_sub(7)..]);
            let earlier = pattern[..equal].windows(8).rev();
            let skipped = earlier.take_while(|bytes| word(bytes) != failed).count();
            (self.read, self.candidates.bits) = (start + 1 + skipped, 0);
            self.spent += 48;
        }
        equal == pattern.len()
    }
}

impl Iterator for Matches<'_> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let Filter { text, pattern, .. } = self.filter;
        if pattern.is_empty() {
            self.read += 1;
            return Some(self.read - 1).filter(|&start| start <= text.len());
        }
        loop {
            while self.read < self.stretch_end {
                let matched = extend(pattern, &self.borders, self.matched, text[self.read]);
                (self.read, self.matched) = (self.read + 1, matched);
                if matched == pattern.len() {
                    self.matched = self.borders[matched - 1];
                    return Some(self.read - matched);
                }
            }
            if let Some(start) = self.candidates.pop() {
                if self.filter.is_exact() || self.confirm(start) {
                    return Some(start);
                }
            } else {
                self.candidates = self.filter.next_block(self.read - self.matched)?;
                (self.read, self.matched, self.stretch_end) = (self.candidates.end, 0, 0);
            }
        }
    }
}

/// The prefix function, repeated here so that a bundle need not carry `kmp`.
fn borders(pattern: &[u8]) -> Vec<usize> {
    let mut borders = vec![0; pattern.len()];
    let mut matched = 0;
    for (i, &byte) in pattern.iter().enumerate().skip(1) {
        matched = extend(pattern, &borders, matched, byte);
        borders[i] = matched;
    }
    borders
}

/// The longest prefix of `pattern` that ends `pattern[..matched]` followed by `byte`.
#[inline]
fn extend(pattern: &[u8], borders: &[usize], mut matched: usize, byte: u8) -> usize {
    while pattern[matched] != byte {
        if matched == 0 {
            return 0;
        }
        matched = borders[matched - 1];
    }
    matched + 1
}

#[cfg(test)]
mod tests {
    use itertools::{Itertools, iproduct};
    use proptest::prelude::RngExt;
    use proptest::test_runner::{RngAlgorithm, TestRng};
    use rstest::rstest;

    use super::super::testing::short_pairs;
    use super::*;

    fn rng() -> TestRng {
        TestRng::deterministic_rng(RngAlgorithm::ChaCha)
    }

    fn random(rng: &mut TestRng, alphabet: &[u8], len: usize) -> Vec<u8> {
        (0..len)
            .map(|_| alphabet[rng.random_range(0..alphabet.len())])
            .collect()
    }

    fn fibonacci(len: usize) -> Vec<u8> {
        let (mut shorter, mut word) = (b"a".to_vec(), b"ab".to_vec());
        while word.len() < len {
            (word, shorter) = ([&word[..], &shorter].concat(), word);
        }
        word[..len].to_vec()
    }

    /// Checks every path against the definition, on heap buffers of the exact size.
    #[track_caller]
    fn check(text: &[u8], pattern: &[u8], alignment: usize) {
        let buffer: Box<[u8]> = [&vec![0; alignment], text].concat().into();
        let (text, pattern) = (&buffer[alignment..], Box::<[u8]>::from(pattern));
        let starts = (0..=text.len()).filter(|&start| text[start..].starts_with(&pattern));
        let expected = starts.collect_vec();
        let searcher = Searcher::new(&pattern);
        for handicap in 0..=2 {
            let mut matches = Matches::new(&searcher, text);
            matches.filter.handicap = handicap;
            let (n, m) = (text.len(), pattern.len());
            let case = (n, m, handicap);
            assert_eq!(matches.by_ref().collect_vec(), expected, "{case:?}");
            assert_eq!(matches.next(), None, "{case:?}");
            assert!(matches.spent <= n + 2 * m + 4200, "over budget: {case:?}");
        }
        assert_eq!(find(text, &pattern), expected.first().copied());
    }

    #[test]
    fn every_short_pair() {
        for (text, pattern) in short_pairs() {
            check(&text, &pattern, 0);
        }
    }

    #[test]
    fn a_match_at_the_end_for_every_alignment_and_tail() {
        let mut rng = rng();
        for (alignment, len) in iproduct!(0..64, 0..200) {
            let text = random(&mut rng, b"\x00\xff", len);
            for pattern_len in [0, 1, 3, 7, 40] {
                check(&text, &text[len.saturating_sub(pattern_len)..], alignment);
            }
        }
    }

    #[rstest]
    #[case::one_letter(vec![b'a'; 40_000])]
    #[case::fibonacci(fibonacci(40_000))]
    #[case::thue_morse((0..40_000u32).map(|i| b'a' + i.count_ones() as u8 % 2).collect())]
    #[case::periodic(b"abaab".repeat(8_000))]
    #[case::growing_runs((0..290).flat_map(|run| [vec![b'a'; run], vec![b'b']].concat()).collect())]
    #[case::two_letters(random(&mut rng(), b"ab", 40_000))]
    #[case::noisy_then_quiet([fibonacci(9_000), vec![b'c'; 300_000], fibonacci(9_000)].concat())]
    fn long_texts_with_and_without_a_defect(#[case] text: Vec<u8>) {
        for len in [2, 4, 5, 12, 13, 63, 64, 200, 1_000] {
            let pattern = &text[text.len() - len..];
            check(&text, pattern, len % 32);
            for defect in [0, len / 2, len - 1] {
                let mut pattern = pattern.to_vec();
                pattern[defect] ^= b'a' ^ b'b';
                check(&text, &pattern, 0);
                check(&[&text, &pattern[..], &text[..100]].concat(), &pattern, 0);
            }
        }
    }

    #[test]
    fn no_window_is_lost_where_one_long_scan_ends_and_the_next_begins() {
        for start in (1 << 16) - 70..(1 << 16) + 70 {
            let mut text = vec![b'a'; 66_000];
            (text[start], text[start + 40]) = (b'b', b'b');
            check(&text, b"ba", start % 64);
        }
    }

    #[test]
    fn repeats_of_a_pattern_with_scattered_defects() {
        let mut rng = rng();
        for _ in 0..40 {
            let (period, len) = (rng.random_range(1..20), rng.random_range(3..150));
            let mut text = random(&mut rng, b"ab", period).repeat(80_000 / period);
            let pattern = text[..len].to_vec();
            for _ in 0..1 << rng.random_range(0..12) {
                let defect = rng.random_range(0..text.len());
                text[defect] = b'c';
            }
            check(&text, &pattern, 0);
        }
    }

    #[rstest]
    #[case::dense_matches(vec![b'a'; 1_000], true)]
    #[case::one_defect([&[b'a'; 500][..], b"b", &[b'a'; 500]].concat(), false)]
    fn kmp_takes_over_only_when_filtering_fails(#[case] pattern: Vec<u8>, #[case] kmp: bool) {
        let searcher = Searcher::new(&pattern);
        let mut matches = Matches::new(&searcher, &[b'a'; 100_000]);
        matches.by_ref().for_each(drop);
        assert_eq!(!matches.borders.is_empty(), kmp);
    }

    #[rstest]
    #[case::one_letter(b"a")]
    #[case::short_period(b"abc")]
    fn a_defect_in_the_text_is_skipped_without_kmp(#[case] period: &[u8]) {
        let pattern = period.repeat(1_000);
        let text = [&pattern[..pattern.len() - 1], b"z", &pattern].concat();
        let searcher = Searcher::new(&pattern);
        let mut matches = Matches::new(&searcher, &text);
        assert_eq!(matches.next(), Some(pattern.len()));
        assert!(matches.borders.is_empty());
    }

    #[test]
    fn common_prefix_and_suffix_stop_at_a_difference_or_an_end() {
        for (a_len, b_len) in iproduct!(0..80, 0..80) {
            for difference in 0..=a_len {
                let mut a: Box<[u8]> = (0..a_len)
                    .map(|i| 128 * u8::from(i == difference))
                    .collect();
                let b: Box<[u8]> = vec![0; b_len].into();
                assert_eq!(common_prefix(&a, &b), difference.min(b_len));
                assert_eq!(common_prefix(&b, &a), difference.min(b_len));
                a.reverse();
                assert_eq!(common_suffix(&a, &b), difference.min(b_len));
                assert_eq!(common_suffix(&b, &a), difference.min(b_len));
            }
        }
    }
}
