//! Vector instructions test a few letters of the needle against many windows at
//! once, and only the survivors are compared. If too many survive, a linear
//! method takes over.
//!
//! Time O(n + m), space O(m).

use crate::strings::search;

pub struct Solution;

impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let found = search::find(haystack.as_bytes(), needle.as_bytes());
        found.map_or(-1, |start| start as i32)
    }
}
