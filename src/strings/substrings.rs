//! Questions about all the substrings of one text, answered from its suffix array.
//!
//! Every substring is a prefix of a suffix. With the suffixes sorted, those that
//! start with a pattern are side by side, where a binary search finds them. And
//! reading each suffix's prefixes, but for those it shares with the suffix before,
//! lists every distinct substring once, in dictionary order.
//!
//! ```
//! use needlework::strings::substrings::Substrings;
//!
//! let text = "banana";
//! let substrings = Substrings::new(text.as_bytes());
//! assert_eq!(substrings.find_all(b"ana"), [1, 3]);
//! assert_eq!(substrings.occurrences(b"a"), 3);
//! assert_eq!(substrings.distinct_substrings(), 15);
//! // a, an, ana, anan, ... and with repeats a, a, a, an, ...
//! assert_eq!(&text[substrings.nth_distinct(3).unwrap()], "anan");
//! assert_eq!(&text[substrings.nth_with_repeats(3).unwrap()], "an");
//! ```

use std::hash::Hash;
use std::ops::Range;

use super::suffix_array::{lcp_array, suffix_array};

/// A text with its suffixes in sorted order. The *rank* of a suffix is its place there.
#[derive(Clone, Debug)]
pub struct Substrings<'t, T> {
    text: &'t [T],
    order: Vec<usize>,
    /// For each rank, how many letters that suffix shares with the one before.
    shared: Vec<usize>,
}

impl<'t, T: Ord + Hash> Substrings<'t, T> {
    /// Indexes `text`, at the cost of one [`suffix_array`] and its [`lcp_array`].
    pub fn new(text: &'t [T]) -> Self {
        let order = suffix_array(text);
        let mut shared = lcp_array(text, &order);
        if !text.is_empty() {
            shared.insert(0, 0);
        }
        Self {
            text,
            order,
            shared,
        }
    }

    /// The suffix array: the start of the suffix of each rank.
    pub fn order(&self) -> &[usize] {
        &self.order
    }

    /// The ranks of the non-empty suffixes that start with `pattern`. Even when there
    /// are none, the range starts at the number of smaller suffixes. Time O(m log n).
    pub fn ranks_of(&self, pattern: &[T]) -> Range<usize> {
        let (order, text) = (&self.order, self.text);
        let first = order.partition_point(|&start| &text[start..] < pattern);
        let count = order[first..].partition_point(|&start| text[start..].starts_with(pattern));
        first..first + count
    }

    /// How often `pattern` occurs, overlaps included. Time O(m log n).
    pub fn occurrences(&self, pattern: &[T]) -> usize {
        self.ranks_of(pattern).len() + usize::from(pattern.is_empty())
    }

    /// Where `pattern` first starts. Time O(m log n + k) for k matches.
    pub fn find(&self, pattern: &[T]) -> Option<usize> {
        if pattern.is_empty() {
            return Some(0);
        }
        self.order[self.ranks_of(pattern)].iter().copied().min()
    }

    /// Where each of the k matches starts, in order. Time O(m log n + k log k).
    pub fn find_all(&self, pattern: &[T]) -> Vec<usize> {
        let mut starts = self.order[self.ranks_of(pattern)].to_vec();
        starts.extend(pattern.is_empty().then_some(self.text.len()));
        starts.sort_unstable();
        starts
    }

    /// The longest substring that occurs twice, perhaps overlapping; of several, the
    /// first in dictionary order. It is `0..0` if no letter repeats. Time O(n).
    pub fn longest_repeat(&self) -> Range<usize> {
        let mut longest = 0..0;
        for (&start, &shared) in self.order.iter().zip(&self.shared) {
            if shared > longest.len() {
                longest = start..start + shared;
            }
        }
        longest
    }

    /// The number of distinct non-empty substrings. Time O(n).
    pub fn distinct_substrings(&self) -> u64 {
        (0..self.order.len())
            .map(|rank| self.new_lengths(rank).len() as u64)
            .sum()
    }

    /// For each length from 0 to n, the number of distinct substrings. Time O(n).
    pub fn distinct_by_length(&self) -> Vec<usize> {
        let n = self.text.len();
        // A window is a repeat if its suffix shares all of it with the one before.
        let mut repeats = vec![0; n + 1];
        for &shared in &self.shared {
            repeats[shared] += 1;
        }
        for len in (0..n).rev() {
            repeats[len] += repeats[len + 1];
        }
        (0..=n).map(|len| n - len + 1 - repeats[len]).collect()
    }

    /// Where to find substring number `k`, from 0, of the distinct non-empty
    /// substrings in dictionary order; `None` if there are too few. Time O(n).
    pub fn nth_distinct(&self, k: u64) -> Option<Range<usize>> {
        let (rank, len) = self.locate(k)?;
        Some(self.order[rank]..self.order[rank] + len)
    }

    /// As [`nth_distinct`](Self::nth_distinct), but a substring is listed as often
    /// as it occurs. Time O(n log n).
    pub fn nth_with_repeats(&self, k: u64) -> Option<Range<usize>> {
        // Look for the first distinct substring whose copies reach past place `k`.
        let (mut low, mut high) = (0, self.distinct_substrings());
        while low < high {
            let middle = low + (high - low) / 2;
            let (rank, len) = self.locate(middle)?;
            if self.count_up_to(rank, len) > k {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        self.nth_distinct(low)
    }

    /// The lengths of the prefixes of this suffix that no smaller suffix has.
    fn new_lengths(&self, rank: usize) -> Range<usize> {
        self.shared[rank] + 1..self.text.len() - self.order[rank] + 1
    }

    /// The first suffix to start with distinct substring number `k`, and its length.
    fn locate(&self, mut k: u64) -> Option<(usize, usize)> {
        for rank in 0..self.order.len() {
            let lengths = self.new_lengths(rank);
            if k < lengths.len() as u64 {
                return Some((rank, lengths.start + k as usize));
            }
            k -= lengths.len() as u64;
        }
        None
    }

    /// How many substrings, with repeats, are at most the one that `locate` described.
    fn count_up_to(&self, rank: usize, len: usize) -> u64 {
        // Every prefix of a smaller suffix counts.
        let lengths = self.order[..rank]
            .iter()
            .map(|start| self.text.len() - start);
        let mut count = lengths.map(|len| len as u64).sum::<u64>() + len as u64;
        // Of a larger suffix, only the prefixes that it shares with the substring do.
        let mut common = len;
        for &shared in &self.shared[rank + 1..] {
            common = common.min(shared);
            count += common as u64;
        }
        count
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;
    use proptest::prelude::*;

    use super::super::testing::{all_strings, long_pair, long_text, occurrences, pieces, seeded};
    use super::*;

    fn check_search(text: &[u8], pattern: &[u8]) {
        let (substrings, expected) = (Substrings::new(text), occurrences(text, pattern));
        assert_eq!(substrings.find_all(pattern), expected);
        assert_eq!(substrings.find(pattern), expected.first().copied());
        assert_eq!(substrings.occurrences(pattern), expected.len());
        let smaller = (0..text.len()).filter(|&start| &text[start..] < pattern);
        assert_eq!(substrings.ranks_of(pattern).start, smaller.count());
    }

    fn check_listing(text: &[u8], stride: usize) {
        let substrings = Substrings::new(text);
        let all = pieces(text).sorted().collect_vec();
        let distinct = all.iter().copied().dedup().collect_vec();
        let piece = |range: Range<usize>| &text[range];
        for k in (0..=all.len()).rev().step_by(stride) {
            assert_eq!(
                substrings.nth_with_repeats(k as u64).map(piece),
                all.get(k).copied()
            );
            assert_eq!(
                substrings.nth_distinct(k as u64).map(piece),
                distinct.get(k).copied()
            );
        }
        assert_eq!(substrings.distinct_substrings(), distinct.len() as u64);
        let mut by_length = vec![0; text.len() + 1];
        by_length[0] = 1;
        distinct
            .iter()
            .for_each(|piece| by_length[piece.len()] += 1);
        assert_eq!(substrings.distinct_by_length(), by_length);
        let repeats = all.windows(2).filter(|pair| pair[0] == pair[1]);
        let longest = repeats
            .rev()
            .map(|pair| pair[0])
            .max_by_key(|piece| piece.len());
        assert_eq!(piece(substrings.longest_repeat()), longest.unwrap_or(&[]));
    }

    #[test]
    fn short_texts() {
        for text in all_strings(b"ab", 6).chain(all_strings(b"abc", 4)) {
            check_listing(&text, 1);
            all_strings(b"abc", 2).for_each(|pattern| check_search(&text, &pattern));
        }
    }

    #[test]
    #[ignore = "slow"]
    fn counts_pass_32_bits() {
        let (text, total) = (vec![b'a'; 100_000], 5_000_050_000);
        let substrings = Substrings::new(&text);
        assert_eq!(substrings.nth_with_repeats(total - 1), Some(0..100_000));
        assert_eq!(substrings.nth_with_repeats(total), None);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn search_in_long_texts((text, pattern) in long_pair(500)) {
            check_search(&text, &pattern);
        }

        #[test]
        fn listing_of_long_texts(text in long_text(60)) {
            check_listing(&text, 97);
        }
    }
}
