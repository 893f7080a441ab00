//! KMP with every fallback worked out in advance: one table look-up per letter.
//!
//! Time O(n + km), space O(km), for k different letters in the needle.

use crate::strings::automaton::Automaton;

pub struct Solution;

impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let found = Automaton::new(needle.as_bytes()).find(haystack.as_bytes());
        found.map_or(-1, |start| start as i32)
    }
}
