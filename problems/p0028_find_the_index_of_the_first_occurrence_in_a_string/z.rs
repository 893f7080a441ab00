//! The Z algorithm tells how much of the needle matches at each position of the
//! haystack. An occurrence is where all of it does.
//!
//! Time O(n + m), space O(n + m).

use crate::strings::z::match_lengths;

pub struct Solution;

impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        if needle.is_empty() {
            return 0;
        }
        let matched = match_lengths(haystack.as_bytes(), needle.as_bytes());
        let found = matched.iter().position(|&len| len == needle.len());
        found.map_or(-1, |start| start as i32)
    }
}
