//! An occurrence of `word` continues the row of copies that ends where it
//! starts. All occurrences count, since the best row may overlap a worse one.
//!
//! Time O(n + m), space O(n + m).

use crate::strings::kmp;

pub struct Solution;

impl Solution {
    pub fn max_repeating(sequence: String, word: String) -> i32 {
        // `sequence[..end]` ends with `copies[end]` copies of the word.
        let mut copies = vec![0; sequence.len() + 1];
        for start in kmp::find_all(sequence.as_bytes(), word.as_bytes()) {
            copies[start + word.len()] = copies[start] + 1;
        }
        copies.into_iter().max().unwrap_or(0)
    }
}
