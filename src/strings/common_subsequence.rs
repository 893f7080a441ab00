//! The longest common subsequence of any prefix of one text and any substring of another.
//!
//! The usual table compares the prefixes of `a` with the prefixes of `b`, and a
//! different start in `b` would need a different table. But they are much alike.
//! Fix a prefix of `a` and let a substring of `b` grow to take in `b[j]`: the answer
//! grows by 0 or 1. If it grows for one start, it does for every later start too,
//! since a shorter substring has used up less of `a`. So one number, the earliest
//! start that gains from `b[j]`, describes that cell in all the tables.
//!
//! ```
//! use needlework::strings::common_subsequence::PrefixSubstringLcs;
//!
//! let table = PrefixSubstringLcs::new(b"stare", b"treats");
//! assert_eq!(table.length(5, ..), 3); // tre
//! assert_eq!(table.length(3, 1..5), 1); // of sta and reat
//! ```

use std::ops::RangeBounds;

use super::range::positions;

/// The answers for one pair of texts, `a` and `b`.
#[derive(Clone, Debug)]
pub struct PrefixSubstringLcs {
    /// `thresholds[i][j]` is the least `start` for which `b[start..=j]` has more in
    /// common with `a[..i]` than `b[start..j]` has, or `j + 1` if there is none.
    thresholds: Vec<Vec<u32>>,
}

impl PrefixSubstringLcs {
    /// Compares `a` with `b`, of lengths n and m. Time O(nm), space 4nm bytes.
    ///
    /// # Panics
    ///
    /// If `b` has 2<sup>32</sup> items or more.
    pub fn new<T: Eq>(a: &[T], b: &[T]) -> Self {
        assert!(b.len() <= u32::MAX as usize, "the text is too long");
        let mut row: Vec<u32> = (1..=b.len() as u32).collect();
        let mut thresholds = vec![row.clone()];
        for letter in a {
            // The starts before `carried` have gained from `letter` already, to the
            // left of this column. This is known as seaweed combing.
            let mut carried = 0;
            for (threshold, other) in row.iter_mut().zip(b) {
                if letter == other || carried > *threshold {
                    std::mem::swap(&mut carried, threshold);
                }
            }
            thresholds.push(row.clone());
        }
        Self { thresholds }
    }

    /// The length of the longest common subsequence of `a[..prefix_len]` and
    /// `b[range]`. It takes one scan of the range, several items at a time.
    ///
    /// # Panics
    ///
    /// If the prefix or the range does not fit its text.
    pub fn length(&self, prefix_len: usize, range: impl RangeBounds<usize>) -> usize {
        let row = &self.thresholds[prefix_len];
        let range = positions(row, range);
        let start = range.start as u32;
        let gains = row[range].iter().map(|&least| u32::from(least <= start));
        gains.sum::<u32>() as usize
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::testing::{all_strings, long_text, range_in, seeded};
    use super::*;

    /// The usual table's last column: the answer for each prefix of `a`.
    fn by_prefix(a: &[u8], b: &[u8]) -> Vec<usize> {
        let mut column = vec![0; a.len() + 1];
        for letter in b {
            let before = column.clone();
            for i in 0..a.len() {
                let matched = before[i] + usize::from(a[i] == *letter);
                column[i + 1] = matched.max(column[i]).max(before[i + 1]);
            }
        }
        column
    }

    #[test]
    fn every_query_on_short_texts() {
        for (a, b) in itertools::iproduct!(all_strings(b"abc", 3), all_strings(b"abc", 4)) {
            let table = PrefixSubstringLcs::new(&a, &b);
            for end in 0..=b.len() {
                for start in 0..=end {
                    let lengths = (0..=a.len()).map(|len| table.length(len, start..end));
                    assert!(lengths.eq(by_prefix(&a, &b[start..end])), "{a:?} {b:?}");
                }
            }
        }
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn long_texts(a in long_text(100), b in long_text(200), ends: (usize, usize)) {
            let (table, range) = (PrefixSubstringLcs::new(&a, &b), range_in(b.len(), ends));
            let lengths: Vec<_> = (0..=a.len()).map(|len| table.length(len, range.clone())).collect();
            prop_assert_eq!(lengths, by_prefix(&a, &b[range]));
        }
    }
}
