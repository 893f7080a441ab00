//! Lyndon factorization and the least rotation, by Duval's algorithm.
//!
//! A Lyndon word is a non-empty string smaller than all of its proper non-empty
//! suffixes. Every text splits in exactly one way into Lyndon words that never
//! increase.
//!
//! ```
//! use needlework::strings::lyndon::{factorization, least_rotation};
//!
//! let text = "banana";
//! let words: Vec<_> = factorization(text.as_bytes()).map(|range| &text[range]).collect();
//! assert_eq!(words, ["b", "an", "an", "a"]);
//! assert_eq!(least_rotation(text.as_bytes()), 5); // abanan
//! ```

use std::cmp::Ordering;
use std::ops::Range;

/// The ranges of the Lyndon words of `text`, lazily, from left to right.
///
/// Time O(n), space O(1).
pub fn factorization<T: Ord>(text: &[T]) -> impl Iterator<Item = Range<usize>> + '_ {
    let (mut start, mut length, mut copies) = (0, 0, 0);
    std::iter::from_fn(move || {
        if start == text.len() {
            return None;
        }
        if copies == 0 {
            (length, copies) = first_word(start..text.len(), |at| &text[at]);
        }
        copies -= 1;
        start += length;
        Some(start - length..start)
    })
}

/// The first `start` for which `text[start..]` followed by `text[..start]` is as
/// small as possible; 0 for an empty text.
///
/// Time O(n), space O(1).
pub fn least_rotation<T: Ord>(text: &[T]) -> usize {
    // Factor the text written twice: the answer is the last group of equal
    // words to begin in the first half.
    let n = text.len();
    let letter = |at| &text[if at < n { at } else { at - n }];
    let (mut best, mut start) = (0, 0);
    while start < n {
        best = start;
        let (length, copies) = first_word(start..2 * n, letter);
        start += length * copies;
    }
    best
}

/// The length of the first Lyndon word of a non-empty range, and how many times
/// it comes in a row.
fn first_word<T: Ord>(range: Range<usize>, letter: impl Fn(usize) -> T) -> (usize, usize) {
    // The letters before `end` are copies of one word, the last perhaps unfinished.
    let (mut length, mut end) = (1, range.start + 1);
    while end < range.end {
        match letter(end).cmp(&letter(end - length)) {
            Ordering::Less => break,
            Ordering::Equal => {}
            Ordering::Greater => length = end + 1 - range.start,
        }
        end += 1;
    }
    (length, (end - range.start) / length)
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;
    use proptest::prelude::*;

    use super::super::testing::{long_text, many_strings, seeded, short_strings};
    use super::*;

    fn check(text: &[u8]) {
        assert!(factorization(text).flatten().eq(0..text.len()));
        let words = factorization(text).map(|range| &text[range]).collect_vec();
        assert!(words.is_sorted_by(|a, b| a >= b), "{text:?}");
        for word in words {
            let is_lyndon = (1..word.len()).all(|start| word < &word[start..]);
            assert!(!word.is_empty() && is_lyndon, "{text:?}");
        }
        let rotation = |&start: &usize| [&text[start..], &text[..start]].concat();
        let expected = (0..text.len()).min_by_key(rotation).unwrap_or(0);
        assert_eq!(least_rotation(text), expected, "{text:?}");
    }

    #[test]
    fn words_and_rotations_follow_their_definitions() {
        short_strings().for_each(|text| check(&text));
    }

    #[test]
    fn negative_integers_come_first() {
        assert_eq!(factorization(&[0, i64::MIN, 3]).collect_vec(), [0..1, 1..3]);
        assert_eq!(least_rotation(&[0, i64::MIN, 3]), 1);
    }

    #[test]
    #[ignore = "slow"]
    fn many_texts() {
        many_strings().for_each(|text| check(&text));
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn long_texts(text in long_text(500)) {
            check(&text);
        }
    }
}
