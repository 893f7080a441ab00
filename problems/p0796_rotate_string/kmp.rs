//! Written twice, `s` holds each of its rotations, so one search tries them all.
//!
//! Time O(n), space O(n).

use crate::strings::kmp;

pub struct Solution;

impl Solution {
    pub fn rotate_string(s: String, goal: String) -> bool {
        let doubled = s.repeat(2);
        s.len() == goal.len() && kmp::find(doubled.as_bytes(), goal.as_bytes()).is_some()
    }
}
