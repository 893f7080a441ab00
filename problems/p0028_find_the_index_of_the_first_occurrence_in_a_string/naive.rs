//! Compares the needle with every window of the haystack.
//!
//! Time O(nm), space O(1).

use crate::strings::naive::Naive;

pub struct Solution;

impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let found = Naive::new(needle.as_bytes()).find(haystack.as_bytes());
        found.map_or(-1, |start| start as i32)
    }
}
