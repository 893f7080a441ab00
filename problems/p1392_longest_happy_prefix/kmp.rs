//! A happy prefix is what string algorithms call a border, and the prefix
//! function ends with the length of the longest one.
//!
//! Time O(n), space O(n).

use crate::strings::kmp::prefix_function;

pub struct Solution;

impl Solution {
    pub fn longest_prefix(s: String) -> String {
        let table = prefix_function(s.as_bytes());
        let border = table.last().copied().unwrap_or(0);
        s[..border].to_string()
    }
}
