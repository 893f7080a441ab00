//! The rotations of `s` are the windows of its own length in `s` written twice.
//!
//! Time O(n), space O(n).

use crate::strings::search;

pub struct Solution;

impl Solution {
    pub fn rotate_string(s: String, goal: String) -> bool {
        s.len() == goal.len() && search::find(s.repeat(2).as_bytes(), goal.as_bytes()).is_some()
    }
}
