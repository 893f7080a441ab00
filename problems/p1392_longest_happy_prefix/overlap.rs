//! A happy prefix is where the end of `s`, short of its first letter, overlaps
//! the start of `s`. One of at least k letters begins with the first k, so a few
//! fast searches, for k halving each time, find the longest.
//!
//! Time O(n), space O(n).

use crate::strings::overlap::longest_overlap;

pub struct Solution;

impl Solution {
    pub fn longest_prefix(mut s: String) -> String {
        let border = longest_overlap(&s.as_bytes()[1..], s.as_bytes());
        s.truncate(border);
        s
    }
}
