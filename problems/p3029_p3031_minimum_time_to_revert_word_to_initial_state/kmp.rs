//! What is left of the word must be a border of it. The prefix function lists the
//! borders from the longest down, so the first that whole steps can leave is best.
//!
//! Time O(n), space O(n).

use crate::strings::kmp::prefix_function;

pub struct Solution;

impl Solution {
    pub fn minimum_time_to_initial_state(word: String, k: i32) -> i32 {
        let (n, k) = (word.len(), k as usize);
        let table = prefix_function(word.as_bytes());
        let mut border = table[n - 1];
        while border > 0 && !(n - border).is_multiple_of(k) {
            border = table[border - 1];
        }
        (n - border).div_ceil(k) as i32
    }
}
