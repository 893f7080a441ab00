//! Every prefix of a repeated substring is repeated too, so the length can be
//! found by binary search. Window hashes test one length in linear time.
//!
//! Expected time O(n log n), space O(n). Each test is wrong with probability
//! below n^3 / 2^60.

use std::collections::HashSet;

use crate::strings::rolling_hash::window_hashes;

pub struct Solution;

impl Solution {
    pub fn longest_dup_substring(s: String) -> String {
        let mut longest = "";
        // Some substring of `low` letters repeats, and none longer than `high` does.
        let (mut low, mut high) = (0, s.len().saturating_sub(1));
        while low < high {
            let len = (low + high).div_ceil(2);
            let mut seen = HashSet::new();
            // `insert` returns false for a hash that is in the set already.
            match window_hashes(s.as_bytes(), len).position(|hash| !seen.insert(hash)) {
                Some(start) => {
                    longest = &s[start..start + len];
                    low = len;
                }
                None => high = len - 1,
            }
        }
        longest.to_string()
    }
}
