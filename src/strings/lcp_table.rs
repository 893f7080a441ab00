//! The longest common prefix of every pair of suffixes, in one table.
//!
//! If `s[i] == s[j]` then `lcp(i, j) = 1 + lcp(i + 1, j + 1)`, and otherwise it
//! is 0. Building takes O(n^2) time. Only pairs with `i < j` are kept, at two
//! bytes each, so the table takes about n^2 bytes: 16 MB for 4,000 items. For
//! longer input, a suffix array answers the same question.
//!
//! ```
//! use needlework::strings::lcp_table::LcpTable;
//!
//! let table = LcpTable::new(b"banana");
//! assert_eq!(table.common_prefix(1, 3), 3);
//! assert_eq!(LcpTable::bytes_needed(4_000), 15_996_000);
//! ```

/// The common prefix lengths of all pairs of suffixes of one sequence.
#[derive(Clone, Debug)]
pub struct LcpTable {
    /// `rows[i][j - i - 1]` is the answer for `i < j <= n`.
    rows: Vec<Vec<u16>>,
}

impl LcpTable {
    /// The longest sequence whose answers fit in the cells.
    pub const MAX_LEN: usize = 1 << 16;

    /// The size of the answers for `len` items, or `u64::MAX` if it is larger.
    /// The table adds a few words for each item.
    pub const fn bytes_needed(len: usize) -> u64 {
        (len as u64).saturating_mul(len.saturating_sub(1) as u64)
    }

    /// Builds the table of `items`. Time O(n^2).
    ///
    /// # Panics
    ///
    /// If there are more than [`Self::MAX_LEN`] items.
    pub fn new<T: Eq>(items: &[T]) -> Self {
        let n = items.len();
        assert!(n <= Self::MAX_LEN, "too long for an LCP table");
        let mut rows = vec![Vec::new(); n + 1];
        for i in (0..n).rev() {
            // The last cell is for the empty suffix, and stays 0.
            let mut row = vec![0; n - i];
            // lcp(i, j) is 1 + lcp(i + 1, j + 1) if the items at i and j are
            // equal, and 0 if not. That cell has the same index in the row below.
            for ((cell, other), &below) in row.iter_mut().zip(&items[i + 1..]).zip(&rows[i + 1]) {
                *cell = if items[i] == *other { 1 + below } else { 0 };
            }
            rows[i] = row;
        }
        Self { rows }
    }

    /// The length of the longest common prefix of `items[i..]` and `items[j..]`.
    /// Time O(1).
    ///
    /// # Panics
    ///
    /// If `i` or `j` is greater than the length of the sequence.
    #[inline]
    pub fn common_prefix(&self, i: usize, j: usize) -> usize {
        let (i, j) = (i.min(j), i.max(j));
        assert!(j < self.rows.len(), "suffix out of range");
        if i == j {
            // A suffix agrees with all of itself, and is as long as its row.
            return self.rows[i].len();
        }
        usize::from(self.rows[i][j - i - 1])
    }
}

#[cfg(test)]
mod tests {
    use itertools::iproduct;
    use proptest::prelude::*;

    use super::super::testing::{common_prefix, long_text, range_in, seeded, short_strings};
    use super::*;

    #[test]
    fn follows_the_definition_in_the_promised_space() {
        for s in short_strings() {
            let table = LcpTable::new(&s);
            for (i, j) in iproduct!(0..=s.len(), 0..=s.len()) {
                assert_eq!(table.common_prefix(i, j), common_prefix(&s[i..], &s[j..]));
            }
            let cells: usize = table.rows.iter().map(Vec::capacity).sum();
            let answers = (cells - s.len()) as u64;
            assert_eq!(2 * answers, LcpTable::bytes_needed(s.len()));
        }
    }

    #[test]
    fn answers_may_exceed_a_byte() {
        assert_eq!(LcpTable::new(&[0; 700]).common_prefix(0, 1), 699);
    }

    #[test]
    #[should_panic(expected = "too long")]
    fn refuses_what_its_cells_cannot_hold() {
        LcpTable::new(&[(); LcpTable::MAX_LEN + 1]);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn long_texts(text in long_text(300), ends: [(usize, usize); 32]) {
            let table = LcpTable::new(&text);
            for range in ends.map(|ends| range_in(text.len(), ends)) {
                let expected = common_prefix(&text[range.start..], &text[range.end..]);
                prop_assert_eq!(table.common_prefix(range.end, range.start), expected);
            }
        }
    }
}
