//! Hashes of the rectangles of a grid, and search for one grid in another.
//!
//! Each row is hashed as in [`rolling_hash`](super::rolling_hash), and the row hashes
//! are then read as the digits of a number in a second random base. Two different
//! rectangles of at most h by w items collide with probability at most
//! (h + w) / 2^60. Every rectangle with no items has the hash 0.
//!
//! ```
//! use needlework::strings::grid_hash::{GridHashes, find_all};
//!
//! let grid = ["abab", "baba", "abab"];
//! let hashes = GridHashes::new(&grid);
//! assert_eq!(hashes.hash(..2, ..2), hashes.hash(1.., 1..=2));
//! assert_eq!(find_all(&grid, &["ab", "ba"]), [(0, 0), (0, 2), (1, 1)]);
//! ```

use std::collections::hash_map::RandomState;
use std::hash::BuildHasher;
use std::ops::RangeBounds;
use std::sync::OnceLock;

use super::range::positions;
use super::rolling_hash::{Item, MODULUS, RollingHash, multiply_add, subtract};

/// The hash of every rectangle at the top left corner, which gives that of any other.
/// Hashes from different grids compare.
#[derive(Clone, Debug)]
pub struct GridHashes {
    /// `corners[i][j]` is the hash of the first `j` items of the first `i` rows.
    corners: Vec<Vec<u64>>,
    /// The powers of the base that joins rows, and of the one within a row.
    down: Vec<u64>,
    across: Vec<u64>,
}

impl GridHashes {
    /// Hashes a grid, given as its rows. Time and space are linear in its size.
    ///
    /// # Panics
    ///
    /// If the rows differ in length.
    pub fn new<T: Item, Row: AsRef<[T]>>(rows: &[Row]) -> Self {
        // With one base for both, items could slide along a diagonal unnoticed.
        static ROW_BASE: OnceLock<u64> = OnceLock::new();
        let row_base = *ROW_BASE.get_or_init(|| RandomState::new().hash_one(0) % MODULUS);
        let function = RollingHash::new();
        let width = rows.first().map_or(0, |row| row.as_ref().len());
        let mut corners = vec![vec![0; width + 1]; rows.len() + 1];
        for (i, row) in rows.iter().enumerate() {
            assert!(row.as_ref().len() == width, "the rows differ in length");
            let mut hash = 0;
            for (j, &item) in row.as_ref().iter().enumerate() {
                hash = function.append(hash, item);
                corners[i + 1][j + 1] = multiply_add(corners[i][j + 1], row_base, hash);
            }
        }
        Self {
            corners,
            down: powers(row_base, rows.len()),
            across: powers(function.base, width),
        }
    }

    /// The number of rows.
    pub fn height(&self) -> usize {
        self.down.len() - 1
    }

    /// The number of items in a row.
    pub fn width(&self) -> usize {
        self.across.len() - 1
    }

    /// The hash of the rectangle where `rows` and `columns` cross. Time O(1).
    ///
    /// # Panics
    ///
    /// If a range does not fit the grid.
    pub fn hash(&self, rows: impl RangeBounds<usize>, columns: impl RangeBounds<usize>) -> u64 {
        let rows = positions(&self.down[1..], rows);
        let columns = positions(&self.across[1..], columns);
        // Take away what lies to the left, and then what lies above.
        let strip = |corners: &[u64]| {
            let left = multiply_add(corners[columns.start], self.across[columns.len()], 0);
            subtract(corners[columns.end], left)
        };
        let above = multiply_add(strip(&self.corners[rows.start]), self.down[rows.len()], 0);
        subtract(strip(&self.corners[rows.end]), above)
    }
}

/// `base` to each power from 0 to `last`.
fn powers(base: u64, last: usize) -> Vec<u64> {
    let next = |&power: &u64| Some(multiply_add(power, base, 0));
    std::iter::successors(Some(1), next)
        .take(last + 1)
        .collect()
}

/// The top left corner of each place where `pattern` occurs in `grid`, as row and
/// column, in reading order. Time and space are linear in the two sizes.
///
/// Places are compared by hash alone, so each has that small chance of being
/// reported wrongly. None is ever missed.
///
/// # Panics
///
/// If the rows of either grid differ in length.
pub fn find_all<T: Item>(
    grid: &[impl AsRef<[T]>],
    pattern: &[impl AsRef<[T]>],
) -> Vec<(usize, usize)> {
    let (grid, pattern) = (GridHashes::new(grid), GridHashes::new(pattern));
    let wanted = pattern.hash(.., ..);
    let mut found = Vec::new();
    for (top, bottom) in (pattern.height()..=grid.height()).enumerate() {
        for (left, right) in (pattern.width()..=grid.width()).enumerate() {
            if grid.hash(top..bottom, left..right) == wanted {
                found.push((top, left));
            }
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use itertools::{Itertools, iproduct};
    use proptest::prelude::*;

    use super::super::testing::{all_strings, long_text, range_in, seeded};
    use super::*;

    #[test]
    fn small_grids_of_every_shape_have_different_hashes() {
        let mut hashes = Vec::new();
        for items in all_strings(&[0, 1], 9).skip(1) {
            for width in (1..=items.len()).filter(|width| items.len() % width == 0) {
                hashes.push(GridHashes::new(&items.chunks(width).collect_vec()).hash(.., ..));
            }
        }
        assert!(hashes.iter().all_unique());
    }

    #[test]
    fn empty_and_oversized_patterns() {
        let no_rows: [&str; 0] = [];
        assert_eq!(find_all(&["a"], &no_rows), [(0, 0), (0, 1), (1, 0), (1, 1)]);
        assert_eq!(find_all(&no_rows, &["a"]), []);
        assert_eq!(find_all(&["aa"], &["a", "a"]), []);
        assert_eq!(find_all(&["a", "a"], &["aa"]), []);
    }

    #[test]
    #[should_panic(expected = "differ in length")]
    fn ragged_rows_are_refused() {
        GridHashes::new(&["ab", "a"]);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_piece_is_found_wherever_it_occurs(
            items in long_text(600),
            width in 1..25_usize,
            ends: [(usize, usize); 2],
        ) {
            let grid = items.chunks_exact(width).collect_vec();
            let width = grid.first().map_or(0, |row| row.len());
            let (rows, columns) = (range_in(grid.len(), ends[0]), range_in(width, ends[1]));
            let pattern = grid[rows].iter().map(|row| &row[columns.clone()]).collect_vec();
            let pattern_width = pattern.first().map_or(0, |row| row.len());
            let fits = |&(top, left): &(usize, usize)| {
                grid[top..].iter().zip(&pattern).all(|(row, wanted)| row[left..].starts_with(wanted))
            };
            let corners = iproduct!(0..=grid.len() - pattern.len(), 0..=width - pattern_width);
            prop_assert_eq!(find_all(&grid, &pattern), corners.filter(fits).collect_vec());
        }
    }
}
