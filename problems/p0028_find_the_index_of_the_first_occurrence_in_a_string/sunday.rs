//! The letter just past the window lies inside the next m windows, so the needle
//! can jump until its last copy of that letter is underneath.
//!
//! Time O(nm) at worst and about n / m steps at best, space O(1).

use crate::strings::sunday::Sunday;

pub struct Solution;

impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let found = Sunday::new(needle.as_bytes()).find(haystack.as_bytes());
        found.map_or(-1, |start| start as i32)
    }
}
