//! The suffix array, its LCP array, and common prefixes of any two suffixes.
//!
//! Sorting the suffixes of a text puts equal substrings side by side, which
//! turns questions about repeats into scans over two arrays.
//! [`Substrings`](super::substrings::Substrings) has the usual ones ready: pattern
//! search, counts and the k-th substring.
//!
//! ```
//! use needlework::strings::suffix_array::{lcp_array, suffix_array};
//!
//! // a, ana, anana, banana, na, nana
//! let order = suffix_array(b"banana");
//! assert_eq!(order, [5, 3, 1, 0, 4, 2]);
//! assert_eq!(lcp_array(b"banana", &order), [1, 3, 0, 0, 2]);
//! ```

mod induced_sort;
mod range_minimum;
mod ranks;

use std::hash::Hash;

use self::induced_sort::sort_suffixes;
use self::range_minimum::RangeMinimum;

/// The starts of the `n` non-empty suffixes of `text`, smallest suffix first.
///
/// A suffix is smaller than any longer suffix that it is a prefix of.
///
/// Time O(n) by induced sorting (SA-IS), space O(n). Letters other than bytes,
/// ASCII characters and the integers from 0 to 255 may have to be sorted first,
/// in O(n log n). Hashing only serves to skip that sort.
///
/// # Panics
///
/// If `text` has 2<sup>31</sup> letters or more.
///
/// ```
/// use needlework::strings::suffix_array::suffix_array;
///
/// assert_eq!(suffix_array(&[7, -1_000_000_000, 7]), [1, 2, 0]);
/// ```
pub fn suffix_array<T: Ord + Hash>(text: &[T]) -> Vec<usize> {
    assert!(text.len() < 1 << 31, "the text is too long");
    if text.windows(2).all(|pair| pair[0] >= pair[1]) {
        // In a text that never rises, each suffix is larger than the next.
        return (0..text.len()).rev().collect();
    }
    let mut order = vec![0; text.len()];
    if let Some((ranks, alphabet)) = ranks::by_table(text) {
        sort_suffixes(&ranks, alphabet, &mut order);
    } else {
        let (ranks, alphabet) = ranks::by_sorting(text);
        sort_suffixes(&ranks, alphabet, &mut order);
    }
    order.into_iter().map(|start| start as usize).collect()
}

/// The `n - 1` lengths of the longest common prefixes of neighbouring suffixes.
///
/// Entry `i` compares the suffixes that start at `order[i]` and `order[i + 1]`,
/// where `order` is the [`suffix_array`] of `text`. An empty text has no entries.
///
/// Time O(n), space O(n).
///
/// # Panics
///
/// If `order` differs from `text` in length, or points outside it.
pub fn lcp_array<T: Eq>(text: &[T], order: &[usize]) -> Vec<usize> {
    assert_eq!(text.len(), order.len(), "not this text's suffix array");
    // Each entry names the next larger suffix, then what the two have in common.
    let mut shared = vec![0; text.len()];
    let mut larger = text.len();
    for &start in order.iter().rev() {
        shared[start] = larger as u32;
        larger = start;
    }
    let mut length = 0;
    for (start, entry) in shared.iter_mut().enumerate() {
        let next = *entry as usize;
        while start + length < text.len() && text.get(next + length) == Some(&text[start + length])
        {
            length += 1;
        }
        *entry = length as u32;
        // Without their first letters the two suffixes keep their order.
        length = length.saturating_sub(1);
    }
    let lengths = order.windows(2).map(|pair| shared[pair[0]] as usize);
    lengths.collect()
}

/// The inverse of a suffix array: for each start, the place of that suffix in
/// `order`, which is called its rank. Time O(n).
///
/// # Panics
///
/// If `order` does not hold each of `0..n` once.
///
/// ```
/// # use needlework::strings::suffix_array::{suffix_array, suffix_ranks};
/// assert_eq!(suffix_ranks(&suffix_array(b"banana")), [3, 2, 5, 1, 4, 0]);
/// ```
pub fn suffix_ranks(order: &[usize]) -> Vec<usize> {
    let mut ranks = vec![usize::MAX; order.len()];
    for (rank, &start) in order.iter().enumerate() {
        assert!(ranks.get(start) == Some(&usize::MAX), "not a permutation");
        ranks[start] = rank;
    }
    ranks
}

/// The smallest text, in the letters 0, 1, 2 and so on, whose suffix array is
/// `order`. No such text has fewer different letters. Time O(n).
///
/// # Panics
///
/// If `order` does not hold each of `0..n` once.
///
/// ```
/// # use needlework::strings::suffix_array::smallest_text;
/// assert_eq!(smallest_text(&[5, 3, 1, 0, 4, 2]), [1, 0, 2, 0, 2, 0]);
/// ```
pub fn smallest_text(order: &[usize]) -> Vec<usize> {
    let ranks = suffix_ranks(order);
    let mut text = vec![0; order.len()];
    for pair in order.windows(2) {
        // Neighbours can start with the same letter if what follows puts them in
        // order. The empty suffix has no rank, and `None` is less than any.
        let needs_new_letter = ranks.get(pair[0] + 1) > ranks.get(pair[1] + 1);
        text[pair[1]] = text[pair[0]] + usize::from(needs_new_letter);
    }
    text
}

/// The longest common prefix of any two suffixes of a text, in O(1).
///
/// Building costs a [`suffix_array`] and a table of (n / 16) log n entries. The
/// index keeps about 12 bytes per letter.
///
/// ```
/// use needlework::strings::suffix_array::LcpIndex;
///
/// let index = LcpIndex::new(b"banana");
/// assert_eq!(index.common_prefix(1, 3), 3);
/// assert_eq!(index.common_prefix(2, 2), 4);
/// assert_eq!(index.common_prefix(0, 6), 0);
/// ```
#[derive(Clone, Debug)]
pub struct LcpIndex {
    ranks: Vec<u32>,
    neighbours: RangeMinimum,
}

impl LcpIndex {
    /// Indexes `text`.
    pub fn new<T: Ord + Hash>(text: &[T]) -> Self {
        let order = suffix_array(text);
        let ranks = suffix_ranks(&order).iter().map(|&x| x as u32).collect();
        let lengths = lcp_array(text, &order);
        let neighbours = RangeMinimum::new(lengths.iter().map(|&x| x as u32).collect());
        Self { ranks, neighbours }
    }

    /// The length of the longest common prefix of `text[i..]` and `text[j..]`.
    ///
    /// # Panics
    ///
    /// If `i` or `j` is greater than the length of the text.
    pub fn common_prefix(&self, i: usize, j: usize) -> usize {
        let (n, later) = (self.ranks.len(), i.max(j));
        assert!(later <= n, "the position is past the end of the text");
        if i == j || later == n {
            return n - later;
        }
        let (a, b) = (self.ranks[i] as usize, self.ranks[j] as usize);
        self.neighbours.minimum(a.min(b), a.max(b)) as usize
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;
    use proptest::prelude::*;

    use super::super::testing::{
        all_strings, long_strings, long_text, many_strings, range_in, seeded, short_strings,
    };
    use super::*;

    fn common_prefix<T: Eq>(a: &[T], b: &[T]) -> usize {
        a.iter().zip(b).take_while(|(x, y)| x == y).count()
    }

    fn check<T: Ord + Hash + std::fmt::Debug>(text: &[T]) {
        let order = (0..text.len()).sorted_by_key(|&i| &text[i..]).collect_vec();
        assert_eq!(suffix_array(text), order, "{text:?}");
        let pairs = order.iter().tuple_windows();
        let lengths = pairs.map(|(&i, &j)| common_prefix(&text[i..], &text[j..]));
        assert_eq!(lcp_array(text, &order), lengths.collect_vec(), "{text:?}");
    }

    #[test]
    fn arrays_match_sorting_the_suffixes() {
        for text in short_strings().chain(long_strings(200)) {
            check(&text);
        }
    }

    #[test]
    fn alphabets_on_either_side_of_a_byte() {
        for alphabet in [255, 256, 257, 5000] {
            let letter = |i: i64| i * 7919 % alphabet;
            let text = (0..600).chain(0..500).chain(300..900).map(letter);
            check(&text.clone().collect_vec());
            check(&text.map(|x| (x - 100) * (i64::MAX / 5000)).collect_vec());
        }
    }

    #[test]
    fn letters_that_share_a_table_slot_stay_apart() {
        for text in short_strings() {
            let spread = text.iter().map(|letter| 1_u32 << (8 * (letter - b'a')));
            check(&spread.collect_vec());
        }
    }

    #[test]
    fn letters_can_be_words() {
        check(&["to", "be", "or", "not", "to", "be"].map(String::from));
    }

    #[test]
    fn index_matches_comparing_the_suffixes() {
        for text in short_strings().chain(long_strings(150).step_by(14)) {
            let index = LcpIndex::new(&text);
            for (i, j) in (0..=text.len()).cartesian_product(0..=text.len()) {
                let expected = common_prefix(&text[i..], &text[j..]);
                assert_eq!(index.common_prefix(i, j), expected, "{text:?} {i} {j}");
            }
        }
    }

    #[test]
    fn the_smallest_text_of_each_order() {
        let mut smallest = std::collections::HashMap::new();
        for text in all_strings(&[0, 1, 2, 3, 4], 5) {
            smallest.entry(suffix_array(&text)).or_insert(text);
        }
        assert_eq!(smallest.len(), 1 + 1 + 2 + 6 + 24 + 120);
        for (order, text) in smallest {
            assert_eq!(
                smallest_text(&order),
                text.into_iter().map(usize::from).collect_vec()
            );
        }
    }

    #[test]
    #[should_panic(expected = "not a permutation")]
    fn an_order_with_a_repeat_is_refused() {
        smallest_text(&[1, 1]);
    }

    #[test]
    #[should_panic(expected = "past the end")]
    fn index_refuses_a_position_outside_the_text() {
        LcpIndex::new(b"ab").common_prefix(3, 3);
    }

    #[test]
    #[ignore = "slow"]
    fn many_texts() {
        many_strings()
            .chain(long_strings(2000))
            .for_each(|text| check(&text));
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn long_texts(text in long_text(500), ends: [(usize, usize); 32]) {
            check(&text);
            let index = LcpIndex::new(&text);
            for range in ends.map(|ends| range_in(text.len(), ends)) {
                let expected = common_prefix(&text[range.start..], &text[range.end..]);
                prop_assert_eq!(index.common_prefix(range.start, range.end), expected);
            }
        }
    }
}
