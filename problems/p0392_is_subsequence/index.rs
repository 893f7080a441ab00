//! With the positions of each letter of `t` listed, a binary search finds the
//! earliest match. The lists pay off when many strings are tested against one `t`.
//!
//! Time O(n + m log n) for m letters in `s` and n in `t`, space O(n).

use crate::strings::subsequence::SubsequenceIndex;

pub struct Solution;

impl Solution {
    pub fn is_subsequence(s: String, t: String) -> bool {
        SubsequenceIndex::new(t.as_bytes()).has_subsequence(s.as_bytes())
    }
}
