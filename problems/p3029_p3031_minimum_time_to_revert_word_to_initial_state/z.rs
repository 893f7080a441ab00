//! The appended letters are ours to choose, so only what is left of the word
//! matters: it must be a prefix of the word. The Z function says which suffixes are.
//!
//! Time O(n), space O(n).

use crate::strings::z::z_function;

pub struct Solution;

impl Solution {
    pub fn minimum_time_to_initial_state(word: String, k: i32) -> i32 {
        let (n, k) = (word.len(), k as usize);
        let z = z_function(word.as_bytes());
        let dropped = (k..n).step_by(k).find(|&start| start + z[start] == n);
        // Failing that, the whole word has to go.
        dropped.unwrap_or(n).div_ceil(k) as i32
    }
}
