//! Read by rows and by columns, the grid is two ordinary strings. Mark what the
//! matches cover in each, and count the cells marked in both.
//!
//! Time O(n), space O(n), for n cells.

use crate::strings::kmp::Kmp;

pub struct Solution;

impl Solution {
    pub fn count_cells(grid: Vec<Vec<char>>, pattern: String) -> i32 {
        let (rows, columns) = (grid.len(), grid[0].len());
        let pattern: Vec<char> = pattern.chars().collect();
        let column = |j| grid.iter().map(move |row: &Vec<char>| row[j]);
        let by_columns: Vec<char> = (0..columns).flat_map(column).collect();

        let across = covered(&grid.concat(), &pattern);
        let down = covered(&by_columns, &pattern);
        let cells = (0..rows).flat_map(|i| (0..columns).map(move |j| (i, j)));
        cells
            .filter(|(i, j)| across[i * columns + j] && down[j * rows + i])
            .count() as i32
    }
}

/// Whether each position of `text` lies inside a match.
fn covered(text: &[char], pattern: &[char]) -> Vec<bool> {
    let mut covered = vec![false; text.len()];
    let mut marked_to = 0;
    for start in Kmp::new(pattern).find_all(text) {
        // Matches overlap, so mark only what is new.
        let end = start + pattern.len();
        covered[start.max(marked_to)..end].fill(true);
        marked_to = end;
    }
    covered
}
