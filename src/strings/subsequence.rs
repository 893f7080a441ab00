//! Subsequences: the pattern's items in order, with gaps allowed.
//!
//! Matching each item as early as possible leaves the most text for the rest,
//! so the greedy match succeeds whenever any does. As everywhere in the
//! toolkit, the text is the first argument.
//!
//! ```
//! use needlework::strings::subsequence::{SubsequenceIndex, has_subsequence};
//!
//! assert!(has_subsequence(b"akbqc", b"abc"));
//!
//! let index = SubsequenceIndex::new(b"akbqc");
//! assert!(index.has_subsequence(b"kc") && !index.has_subsequence(b"ck"));
//! assert_eq!(index.next_position(b'q', 1), Some(3));
//! ```

use std::collections::BTreeMap;
use std::convert::TryInto;

use super::letter_map::LetterMap;

/// Whether `pattern` is a subsequence of `text`. Time O(n), space O(1).
pub fn has_subsequence<T: Eq>(text: &[T], pattern: &[T]) -> bool {
    // Taking each item at its first chance leaves the most text for the rest.
    let mut matched = 0;
    for item in text {
        if matched == pattern.len() {
            break;
        }
        if *item == pattern[matched] {
            matched += 1;
        }
    }
    matched == pattern.len()
}

/// [`has_subsequence`], tuned for bytes: it skips whole blocks that lack the
/// byte it needs next. Time O(n), space O(1).
pub fn has_subsequence_of_bytes(text: &[u8], pattern: &[u8]) -> bool {
    let mut bytes = pattern.iter();
    let rest = bytes.try_fold(text, |rest, &byte| Some(&rest[position(rest, byte)? + 1..]));
    rest.is_some()
}

/// The index of the first `byte` in `text`.
#[inline]
fn position(text: &[u8], byte: u8) -> Option<usize> {
    const BLOCK: usize = 16;
    if *text.first()? == byte {
        return Some(0);
    }
    // With no early exit, the test of a block compiles to one vector comparison.
    let lacks_byte = |block: &&[u8]| !block.iter().fold(false, |seen, &x| seen | (x == byte));
    let skipped = BLOCK * text.chunks_exact(BLOCK).take_while(lacks_byte).count();
    Some(skipped + text[skipped..].iter().position(|&x| x == byte)?)
}

/// The prefix match table: entry `k` is the least `end` such that `text[..end]`
/// has the first `k` items of `pattern` as a subsequence.
///
/// It starts with 0 and stops at the longest prefix that fits, so it has m + 1
/// entries exactly when the whole pattern does. Time O(n).
///
/// ```
/// # use needlework::strings::subsequence::prefix_ends;
/// assert_eq!(prefix_ends(b"abacaba", b"bcz"), [0, 2, 4]);
/// ```
pub fn prefix_ends<T: Eq>(text: &[T], pattern: &[T]) -> Vec<usize> {
    let mut ends = vec![0];
    for (i, item) in text.iter().enumerate() {
        let matched = ends.len() - 1;
        if matched < pattern.len() && *item == pattern[matched] {
            ends.push(i + 1);
        }
    }
    ends
}

/// The suffix match table: entry `k` is the greatest `start` such that
/// `text[start..]` has the last `k` items of `pattern` as a subsequence.
///
/// It starts with n and stops at the longest suffix that fits. Time O(n).
///
/// ```
/// # use needlework::strings::subsequence::suffix_starts;
/// assert_eq!(suffix_starts(b"abacaba", b"zcb"), [7, 5, 3]);
/// ```
pub fn suffix_starts<T: Eq>(text: &[T], pattern: &[T]) -> Vec<usize> {
    let mut starts = vec![text.len()];
    for (i, item) in text.iter().enumerate().rev() {
        let matched = starts.len() - 1;
        if matched < pattern.len() && *item == pattern[pattern.len() - 1 - matched] {
            starts.push(i);
        }
    }
    starts
}

/// How many different non-empty subsequences `text` has, modulo `modulus`.
/// Time O(n log d) for d distinct letters.
///
/// # Panics
///
/// If `modulus` is 0.
///
/// ```
/// # use needlework::strings::subsequence::distinct_subsequences;
/// // a, b, aa, ab, ba, aba
/// assert_eq!(distinct_subsequences(b"aba", 1_000_000_007), 6);
/// ```
pub fn distinct_subsequences<T: Ord>(text: &[T], modulus: u64) -> u64 {
    assert!(modulus > 0, "the modulus is 0");
    let modulus = u128::from(modulus);
    let mut ending_with = BTreeMap::new();
    let mut total = 0;
    for letter in text {
        // The letter can follow any subsequence so far, or stand alone. That makes
        // again all those that ended with it before.
        let ending_here = (total + 1) % modulus;
        let repeated = ending_with.insert(letter, ending_here).unwrap_or(0);
        total = (total + ending_here + modulus - repeated) % modulus;
    }
    total as u64
}

/// The positions of each letter in one text, for many queries.
///
/// Letters are bytes, chars or integers. Building takes O(n) space whatever the
/// alphabet, and O(n) time for bytes, O(n log n) otherwise.
#[derive(Clone, Debug)]
pub struct SubsequenceIndex<T> {
    /// Each letter's index in `positions`. Absent letters share entry 0.
    entries: LetterMap<T>,
    positions: Vec<Positions>,
}

/// Where one letter occurs.
#[derive(Clone, Debug)]
enum Positions {
    /// A sorted list, for a letter rarer than one in 64.
    Rare(Vec<usize>),
    /// A block for every 64 positions. At most 64 letters are this common.
    Common(Vec<Block>),
}

#[derive(Clone, Copy, Debug)]
struct Block {
    /// Bit `i` is set if the letter is at position `i` of this block.
    bits: u64,
    /// The first occurrence after this block.
    later: Option<usize>,
}

impl Positions {
    fn new(list: Vec<usize>, text_len: usize) -> Self {
        if list.len() * 64 < text_len {
            return Self::Rare(list);
        }
        let block_count = text_len.div_ceil(64);
        let mut blocks = vec![
            Block {
                bits: 0,
                later: None
            };
            block_count
        ];
        for i in list {
            blocks[i / 64].bits |= 1 << (i % 64);
        }
        for b in (1..block_count).rev() {
            blocks[b - 1].later = blocks[b].next(64 * b);
        }
        Self::Common(blocks)
    }
}

impl Block {
    /// The first occurrence at or after `from`, a position within this block.
    #[inline]
    fn next(self, from: usize) -> Option<usize> {
        match self.bits >> (from % 64) {
            0 => self.later,
            ahead => Some(from + ahead.trailing_zeros() as usize),
        }
    }
}

impl<T: Copy + Ord + TryInto<u8>> SubsequenceIndex<T> {
    /// Indexes `text`.
    pub fn new(text: &[T]) -> Self {
        let mut entries = LetterMap::new(0);
        let mut lists = vec![Vec::new()];
        for (i, &letter) in text.iter().enumerate() {
            let entry = entries.get_mut(letter);
            if *entry == 0 {
                *entry = lists.len();
                lists.push(Vec::new());
            }
            lists[*entry].push(i);
        }
        let positions = lists
            .into_iter()
            .map(|list| Positions::new(list, text.len()))
            .collect();
        Self { entries, positions }
    }

    /// The first position of `letter` at or after `from`. Time O(log n), and
    /// O(1) for a byte that makes up at least 1/64 of the text.
    #[inline]
    pub fn next_position(&self, letter: T, from: usize) -> Option<usize> {
        match &self.positions[self.entries.get(letter)] {
            Positions::Rare(list) => list.get(list.partition_point(|&i| i < from)).copied(),
            Positions::Common(blocks) => blocks.get(from / 64)?.next(from),
        }
    }

    /// Whether `pattern` is a subsequence of the text. Time O(m log n).
    pub fn has_subsequence(&self, pattern: &[T]) -> bool {
        pattern
            .iter()
            .try_fold(0, |from, &letter| {
                Some(self.next_position(letter, from)? + 1)
            })
            .is_some()
    }
}

#[cfg(test)]
mod tests {
    use itertools::{Itertools, iproduct};
    use proptest::prelude::*;
    use rstest::rstest;

    use super::super::testing::{all_strings, long_text, seeded, short_pairs};
    use super::*;

    /// Tries both taking and leaving each letter of the text.
    fn by_definition(text: &[u8], pattern: &[u8]) -> bool {
        match (text, pattern) {
            (_, []) => true,
            ([], _) => false,
            ([a, rest @ ..], [b, wanted @ ..]) => {
                by_definition(rest, pattern) || (a == b && by_definition(rest, wanted))
            }
        }
    }

    #[rstest]
    #[case::not_a_substring("akbqc", "abc", true)]
    #[case::order_matters("akbqc", "acb", false)]
    #[case::a_letter_is_used_once("ab", "aab", false)]
    fn textbook(#[case] text: &str, #[case] pattern: &str, #[case] expected: bool) {
        assert_eq!(
            has_subsequence(text.as_bytes(), pattern.as_bytes()),
            expected
        );
    }

    #[test]
    fn tests_and_tables_follow_their_definitions() {
        for (text, pattern) in short_pairs() {
            let (n, m) = (text.len(), pattern.len());
            let expected = by_definition(&text, &pattern);
            assert_eq!(has_subsequence(&text, &pattern), expected);
            assert_eq!(has_subsequence_of_bytes(&text, &pattern), expected);
            assert_eq!(
                SubsequenceIndex::new(&text).has_subsequence(&pattern),
                expected
            );
            let end = |k| (0..=n).find(|&end| by_definition(&text[..end], &pattern[..k]));
            let start = |k| (0..=n).rfind(|&i| by_definition(&text[i..], &pattern[m - k..]));
            assert_eq!(
                prefix_ends(&text, &pattern),
                (0..=m).map_while(end).collect_vec()
            );
            assert_eq!(
                suffix_starts(&text, &pattern),
                (0..=m).map_while(start).collect_vec()
            );
        }
    }

    #[test]
    fn distinct_subsequences_are_counted_once() {
        for text in all_strings(b"abc", 5) {
            let count = text.iter().powerset().unique().count() as u64 - 1;
            for modulus in [1, 7, u64::MAX] {
                assert_eq!(distinct_subsequences(&text, modulus), count % modulus);
            }
        }
        // Any choice of different letters is new, and 2^65 - 1 leaves 1.
        assert_eq!(distinct_subsequences(&(0..65).collect_vec(), u64::MAX), 1);
    }

    #[test]
    fn letters_are_found_on_either_side_of_a_block_end() {
        for (i, j) in iproduct!(0..50, 0..50) {
            let mut text = [b'.'; 50];
            (text[i], text[j]) = (b'a', b'b');
            assert_eq!(has_subsequence_of_bytes(&text, b"ab"), i < j);
        }
    }

    #[test]
    fn the_index_finds_common_rare_and_absent_letters() {
        // Each letter is half as common as the one before, and some are negative.
        let text = (1..=700u32)
            .map(|i| 200 * i.trailing_zeros() as i32 - 400)
            .collect_vec();
        let index = SubsequenceIndex::new(&text);
        for (letter, from) in iproduct!((-400..=1800).step_by(200), (0..800).chain([usize::MAX])) {
            let expected = (from..text.len()).find(|&i| text[i] == letter);
            assert_eq!(index.next_position(letter, from), expected);
        }
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn long_texts(text in long_text(600), pattern in long_text(100)) {
            // How much of the pattern fits from the front, and from the back.
            let mut rest = text.iter();
            let forwards = pattern.iter().take_while(|x| rest.contains(x)).count();
            let mut rest = text.iter().rev();
            let backwards = pattern.iter().rev().take_while(|x| rest.contains(x)).count();
            prop_assert_eq!(prefix_ends(&text, &pattern).len(), forwards + 1);
            prop_assert_eq!(suffix_starts(&text, &pattern).len(), backwards + 1);
            let index = SubsequenceIndex::new(&text);
            for len in forwards..=pattern.len().min(forwards + 1) {
                prop_assert_eq!(has_subsequence(&text, &pattern[..len]), len == forwards);
                prop_assert_eq!(has_subsequence_of_bytes(&text, &pattern[..len]), len == forwards);
                prop_assert_eq!(index.has_subsequence(&pattern[..len]), len == forwards);
            }
        }
    }
}
