//! Matching each letter of `s` as early as possible leaves the most of `t` for
//! the others, so one pass over `t` decides.
//!
//! Time O(n) for n letters in `t`, space O(1).

use crate::strings::subsequence::has_subsequence;

pub struct Solution;

impl Solution {
    pub fn is_subsequence(s: String, t: String) -> bool {
        has_subsequence(t.as_bytes(), s.as_bytes())
    }
}
