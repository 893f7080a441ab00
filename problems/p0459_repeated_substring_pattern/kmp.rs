//! If any shorter period divides the length, the smallest period does.
//!
//! Time O(n), space O(n).

use crate::strings::kmp::smallest_period;

pub struct Solution;

impl Solution {
    pub fn repeated_substring_pattern(s: String) -> bool {
        let period = smallest_period(s.as_bytes());
        period < s.len() && s.len().is_multiple_of(period)
    }
}
