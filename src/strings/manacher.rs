//! Manacher's algorithm: the longest palindrome around every centre.
//!
//! A sequence of n items has 2n - 1 centres: centre `2i` is item `i`, and centre
//! `2i + 1` is the gap after it. Inside the palindrome that reaches furthest
//! right, a centre looks like its mirror image, so only items past that reach
//! are ever matched afresh. Time and space O(n), with no separators inserted.
//!
//! ```
//! use needlework::strings::manacher::Manacher;
//!
//! let palindromes = Manacher::new(b"abbab");
//! assert_eq!(palindromes.lengths(), [1, 0, 1, 4, 1, 0, 3, 0, 1]);
//! assert_eq!(palindromes.longest(), 0..4);
//! assert_eq!(palindromes.count(), 8);
//! assert!(palindromes.is_palindrome(2..5));
//! ```

use std::ops::{Range, RangeBounds};

use super::range::positions;

/// All the palindromic substrings of one sequence.
#[derive(Clone, Debug)]
pub struct Manacher {
    /// The length of the longest palindrome around each centre. Centre `2i` is
    /// item `i`, and centre `2i + 1` is the gap after it.
    lengths: Vec<usize>,
}

impl Manacher {
    /// Finds the palindromes of `items`. Time O(n).
    pub fn new<T: Eq>(items: &[T]) -> Self {
        let mut lengths = vec![0; (2 * items.len()).saturating_sub(1)];
        // The palindrome around `leader` ends at `reach`, and none ends later.
        let (mut leader, mut reach) = (0, 0);
        for centre in 0..lengths.len() {
            // The range `start..end` has its centre at `start + end - 1`. Begin
            // with the item alone, or with nothing at a gap.
            let mut end = centre / 2 + 1;
            if centre + 1 < 2 * reach {
                // Inside the leader, this centre looks like its mirror image.
                let mirrored = lengths[2 * leader - centre];
                if centre + 1 + mirrored < 2 * reach {
                    lengths[centre] = mirrored;
                    continue;
                }
                // The mirror vouches for everything up to `reach`, and no further.
                end = reach;
            }
            let mut start = centre + 1 - end;
            // Each step moves `reach` right, so they total O(n).
            while start > 0 && end < items.len() && items[start - 1] == items[end] {
                start -= 1;
                end += 1;
            }
            lengths[centre] = end - start;
            (leader, reach) = (centre, end);
        }
        Self { lengths }
    }

    /// The full length of the longest palindrome around each centre.
    pub fn lengths(&self) -> &[usize] {
        &self.lengths
    }

    /// The longest palindrome around `centre`. Time O(1).
    ///
    /// # Panics
    ///
    /// If there is no such centre.
    #[inline]
    pub fn around(&self, centre: usize) -> Range<usize> {
        let len = self.lengths[centre];
        let start = (centre + 1 - len) / 2;
        start..start + len
    }

    /// The longest palindrome, the leftmost if several tie, or `0..0` for empty
    /// input. Time O(n).
    pub fn longest(&self) -> Range<usize> {
        let longest = self.lengths.iter().copied().max();
        let centre = self.lengths.iter().position(|&len| Some(len) == longest);
        centre.map_or(0..0, |centre| self.around(centre))
    }

    /// How many non-empty ranges are palindromes. Time O(n).
    pub fn count(&self) -> u64 {
        // Taking an item off both ends of a palindrome leaves another.
        let around_each = self.lengths.iter().map(|&len| len.div_ceil(2) as u64);
        around_each.sum()
    }

    /// Whether `items[range]` is a palindrome, as an empty range is. Time O(1).
    ///
    /// # Panics
    ///
    /// If the range is reversed or ends past the sequence.
    #[inline]
    pub fn is_palindrome(&self, range: impl RangeBounds<usize>) -> bool {
        let n = self.lengths.len().div_ceil(2);
        let Range { start, end } = positions(&self.lengths[..n], range);
        start == end || self.lengths[start + end - 1] >= end - start
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;
    use proptest::prelude::*;
    use rstest::rstest;

    use super::super::testing::{is_palindrome, long_text, many_strings, seeded, short_strings};
    use super::*;

    #[rstest]
    #[case::odd("121", 3)]
    #[case::even("abba", 4)]
    #[case::overlapping_halves("abbabba", 7)]
    #[case::the_usual_separator_is_a_letter("#a#", 3)]
    #[case::empty("", 0)]
    fn textbook_longest(#[case] s: &str, #[case] len: usize) {
        assert_eq!(Manacher::new(s.as_bytes()).longest().len(), len);
    }

    fn check(s: &[u8]) {
        let manacher = Manacher::new(s);
        let mut lengths = vec![0; (2 * s.len()).saturating_sub(1)];
        let (mut longest, mut count) = (0..0, 0);
        for (start, end) in (0..=s.len()).tuple_combinations() {
            let expected = is_palindrome(&s[start..end]);
            assert_eq!(manacher.is_palindrome(start..end), expected);
            if expected {
                count += 1;
                lengths[start + end - 1] = lengths[start + end - 1].max(end - start);
                if end - start > longest.len() {
                    longest = start..end;
                }
            }
        }
        assert_eq!(manacher.lengths(), lengths, "{s:?}");
        assert_eq!((manacher.longest(), manacher.count()), (longest, count));
        assert!((0..=s.len()).all(|i| manacher.is_palindrome(i..i)));
    }

    #[test]
    fn follows_the_definition() {
        short_strings().for_each(|s| check(&s));
    }

    #[test]
    #[should_panic(expected = "out of range")]
    fn a_range_past_the_end_is_refused() {
        Manacher::new(b"aa").is_palindrome(0..3);
    }

    #[test]
    #[ignore = "slow"]
    fn many_texts() {
        many_strings().for_each(|text| check(&text));
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn long_texts(text in long_text(100)) {
            check(&text);
        }
    }
}
