//! A string is copies of a block exactly when its smallest period is shorter than
//! it and divides its length. That period is the length less the longest border.
//!
//! Time O(n), space O(n).

use crate::strings::kmp::prefix_function;

pub struct Solution;

impl Solution {
    pub fn repeated_substring_pattern(s: String) -> bool {
        let n = s.len();
        let border = prefix_function(s.as_bytes())[n - 1];
        let period = n - border;
        period < n && n.is_multiple_of(period)
    }
}
