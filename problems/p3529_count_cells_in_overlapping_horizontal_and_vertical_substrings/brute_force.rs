//! Puts the cells in each of the two orders, tries the pattern at every start,
//! and gathers the cells of every match in a set.
//!
//! Time O(nm) for n cells and a pattern of m letters, space O(n).

use std::collections::HashSet;

pub struct Solution;

impl Solution {
    pub fn count_cells(grid: Vec<Vec<char>>, pattern: String) -> i32 {
        let covered = |order: &[(usize, usize)]| {
            let mut covered = HashSet::new();
            for cells in order.windows(pattern.len()) {
                if cells.iter().map(|&(i, j)| grid[i][j]).eq(pattern.chars()) {
                    covered.extend(cells.iter().copied());
                }
            }
            covered
        };
        let mut cells = Vec::new();
        for (i, row) in grid.iter().enumerate() {
            cells.extend((0..row.len()).map(|j| (i, j)));
        }
        let across = covered(&cells);
        cells.sort_by_key(|&(i, j)| (j, i));
        let down = covered(&cells);
        across.intersection(&down).count() as i32
    }
}
