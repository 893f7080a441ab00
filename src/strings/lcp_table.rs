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
    /// Row `i` holds `lcp(i, j)` for each `j > i`. The last row comes first.
    cells: Vec<u16>,
    len: usize,
}

impl LcpTable {
    /// The longest sequence whose answers fit in the cells.
    pub const MAX_LEN: usize = 1 << 16;

    /// The size of the table for `len` items, or `u64::MAX` if it is larger.
    pub const fn bytes_needed(len: usize) -> u64 {
        (len as u64).saturating_mul(len.saturating_sub(1) as u64)
    }

    /// Builds the table of `items`.
    ///
    /// # Panics
    ///
    /// If there are more than [`Self::MAX_LEN`] items.
    pub fn new<T: Eq>(items: &[T]) -> Self {
        let len = items.len();
        assert!(len <= Self::MAX_LEN, "too long for an LCP table");
        let mut cells = vec![0; cells_before(len)];
        for (width, i) in (0..len).rev().enumerate().skip(1) {
            let (done, row) = cells.split_at_mut(cells_before(width));
            let below = &done[cells_before(width - 1)..];
            let item = &items[i];
            for ((cell, other), rest) in row.iter_mut().zip(&items[i + 1..]).zip(below) {
                // A product instead of a branch lets the loop vectorise.
                *cell = u16::from(item == other) * (rest + 1);
            }
            row[width - 1] = u16::from(*item == items[len - 1]);
        }
        Self { cells, len }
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
        assert!(j <= self.len, "suffix out of range");
        if i == j || j == self.len {
            return self.len - j;
        }
        usize::from(self.cells[cells_before(self.len - 1 - i) + (j - i - 1)])
    }
}

/// The total size of the rows narrower than `width`.
#[inline]
fn cells_before(width: usize) -> usize {
    width * width.saturating_sub(1) / 2
}

#[cfg(test)]
mod tests {
    use itertools::iproduct;

    use super::super::testing::{common_prefix, short_strings};
    use super::*;

    #[test]
    fn follows_the_definition_in_the_promised_space() {
        for s in short_strings() {
            let table = LcpTable::new(&s);
            for (i, j) in iproduct!(0..=s.len(), 0..=s.len()) {
                assert_eq!(table.common_prefix(i, j), common_prefix(&s[i..], &s[j..]));
            }
            assert_eq!(
                2 * table.cells.capacity() as u64,
                LcpTable::bytes_needed(s.len())
            );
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
}
