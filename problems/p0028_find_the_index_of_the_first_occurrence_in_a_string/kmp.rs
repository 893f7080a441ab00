//! After a mismatch, the longest border of what had matched still matches, so
//! the haystack is never read twice.
//!
//! Time O(n + m), space O(m).

use crate::strings::kmp;

pub struct Solution;

impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let found = kmp::find(haystack.as_bytes(), needle.as_bytes());
        found.map_or(-1, |start| start as i32)
    }
}
