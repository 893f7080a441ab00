//! A string is a repetition exactly when it equals one of its proper rotations,
//! and those are the windows strictly inside the string written twice.
//!
//! Time O(n), space O(n).

use crate::strings::search;

pub struct Solution;

impl Solution {
    pub fn repeated_substring_pattern(s: String) -> bool {
        let doubled = s.repeat(2);
        let inside = &doubled.as_bytes()[1..doubled.len() - 1];
        search::find(inside, s.as_bytes()).is_some()
    }
}
