//! Read by rows and by columns, the grid is two ordinary strings. Mark what the
//! matches cover in each, and count the cells marked in both.
//!
//! Time O(n), space O(n), for n cells.

use crate::strings::kmp;

pub struct Solution;

impl Solution {
    pub fn count_cells(grid: Vec<Vec<char>>, pattern: String) -> i32 {
        let (rows, columns) = (grid.len(), grid[0].len());
        let (mut by_rows, mut by_columns) = (vec![0; rows * columns], vec![0; rows * columns]);
        for (i, row) in grid.iter().enumerate() {
            for (j, &letter) in row.iter().enumerate() {
                by_rows[i * columns + j] = letter as u8;
                by_columns[j * rows + i] = letter as u8;
            }
        }

        let across = covered(&by_rows, pattern.as_bytes());
        let down = covered(&by_columns, pattern.as_bytes());
        let mut count = 0;
        for i in 0..rows {
            for j in 0..columns {
                count += i32::from(across[i * columns + j] & down[j * rows + i]);
            }
        }
        count
    }
}

/// Whether each position of `text` lies inside a match.
fn covered(text: &[u8], pattern: &[u8]) -> Vec<bool> {
    let mut covered = vec![false; text.len()];
    let mut marked_to = 0;
    for start in kmp::find_all(text, pattern) {
        // Matches overlap, so mark only what is new.
        let end = start + pattern.len();
        covered[start.max(marked_to)..end].fill(true);
        marked_to = end;
    }
    covered
}
