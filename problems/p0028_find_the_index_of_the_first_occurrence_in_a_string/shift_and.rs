//! Bit i of the state says that the first i + 1 letters of the needle end here.
//! A shift and an AND advance all those partial matches together.
//!
//! Time O(nm / 64), space O(km / 64), for k different letters in the needle.

use crate::strings::shift_and::ShiftAnd;

pub struct Solution;

impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let found = ShiftAnd::new(needle.as_bytes()).find(haystack.as_bytes());
        found.map_or(-1, |start| start as i32)
    }
}
