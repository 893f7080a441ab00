//! The longest common substring of two texts.
//!
//! Sort the suffixes of both texts together. The two that share the longest
//! prefix, one from each text, can then be found side by side.
//!
//! For more texts, see
//! [`longest_common_to_all`](super::suffix_automaton::longest_common_to_all).
//!
//! ```
//! use needlework::strings::common_substring::longest_common_substring;
//!
//! assert_eq!(longest_common_substring(b"reads", b"thread"), (0..4, 2..6));
//! ```

use std::hash::Hash;
use std::ops::Range;

use super::suffix_array::{lcp_array, suffix_array};

/// A longest substring of both `a` and `b`, as a range in each.
///
/// Of several it is the first in dictionary order. With no letter in common, both
/// ranges are `0..0`.
///
/// It costs one [`suffix_array`] of n + m letters: linear time for ASCII text, at
/// most O((n + m) log(n + m)) otherwise, and linear space.
///
/// # Panics
///
/// If the texts together have 2<sup>31</sup> - 1 letters or more.
pub fn longest_common_substring<T: Copy + Ord + Hash>(
    a: &[T],
    b: &[T],
) -> (Range<usize>, Range<usize>) {
    // `None` equals no letter, so no common prefix runs from `a` into `b`.
    let mut joined: Vec<Option<T>> = a.iter().copied().map(Some).collect();
    joined.push(None);
    joined.extend(b.iter().copied().map(Some));

    let order = suffix_array(&joined);
    let mut best = (0..0, 0..0);
    for (pair, length) in order.windows(2).zip(lcp_array(&joined, &order)) {
        let (first, second) = (pair[0].min(pair[1]), pair[0].max(pair[1]));
        if length > best.0.len() && first < a.len() && a.len() < second {
            let in_b = second - a.len() - 1;
            best = (first..first + length, in_b..in_b + length);
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;
    use proptest::prelude::*;

    use super::super::testing::{long_text, seeded, short_pairs};
    use super::*;

    fn check(a: &[u8], b: &[u8]) {
        let smallest = |length| {
            let in_b = |piece: &&[u8]| b.windows(length).contains(piece);
            a.windows(length).filter(in_b).min()
        };
        let (in_a, in_b) = longest_common_substring(a, b);
        match (1..).map_while(smallest).last() {
            Some(piece) => assert_eq!((&a[in_a], &b[in_b]), (piece, piece)),
            None => assert_eq!((in_a, in_b), (0..0, 0..0)),
        }
    }

    #[test]
    fn the_answer_is_the_smallest_of_the_longest() {
        short_pairs().for_each(|(a, b)| check(&a, &b));
    }

    #[test]
    fn no_value_is_reserved_as_a_separator() {
        assert_eq!(
            longest_common_substring(&[0_u8, 255], &[255, 0, 255, 255]),
            (0..2, 1..3)
        );
        let (low, high) = (i64::MIN, i64::MAX);
        assert_eq!(longest_common_substring(&[high, low], &[low, low]).0, 1..2);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn long_texts(a in long_text(120), b in long_text(120)) {
            check(&a, &b);
        }
    }
}
