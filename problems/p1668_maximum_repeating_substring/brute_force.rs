//! Writes the word once, twice and so on, for as long as the sequence contains
//! the result.
//!
//! Time O(n^2 / m) for a sequence of n letters and a word of m, space O(n + m).

pub struct Solution;

impl Solution {
    pub fn max_repeating(sequence: String, word: String) -> i32 {
        let mut copies = 0;
        while sequence.contains(&word.repeat(copies + 1)) {
            copies += 1;
        }
        copies as i32
    }
}
