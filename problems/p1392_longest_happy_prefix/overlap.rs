//! A happy prefix is where the end of `s`, short of its first letter, overlaps
//! the start of `s`. The toolkit finds the longest overlap with no table, by
//! comparing many letters at once and taking a long step after a long match.
//!
//! Time O(n), space O(log n).

use crate::strings::overlap::longest_overlap;

pub struct Solution;

impl Solution {
    pub fn longest_prefix(mut s: String) -> String {
        let border = longest_overlap(&s.as_bytes()[1..], s.as_bytes());
        s.truncate(border);
        s
    }
}
