//! Note +1 where a match starts and -1 just past its end. A running sum of those
//! notes is the number of matches over each position. Z finds the matches.
//!
//! Time O(n), space O(n), for n cells.

use crate::strings::z::match_lengths;

pub struct Solution;

impl Solution {
    pub fn count_cells(grid: Vec<Vec<char>>, pattern: String) -> i32 {
        let pattern: Vec<char> = pattern.chars().collect();
        let column = |j| grid.iter().map(move |row: &Vec<char>| row[j]);
        let by_columns: Vec<char> = (0..grid[0].len()).flat_map(column).collect();
        let across = matches_over(&grid.concat(), &pattern);
        let down = matches_over(&by_columns, &pattern);

        let (rows, columns) = (grid.len(), grid[0].len());
        let in_both =
            |&cell: &usize| across[cell] > 0 && down[cell % columns * rows + cell / columns] > 0;
        (0..rows * columns).filter(in_both).count() as i32
    }
}

/// How many matches cover each position of `text`.
fn matches_over(text: &[char], pattern: &[char]) -> Vec<i32> {
    let mut counts = vec![0; text.len() + 1];
    for (start, len) in match_lengths(text, pattern).into_iter().enumerate() {
        if len == pattern.len() {
            counts[start] += 1;
            counts[start + len] -= 1;
        }
    }
    for i in 1..counts.len() {
        counts[i] += counts[i - 1];
    }
    counts
}
