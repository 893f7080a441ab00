//! What stays of `t` is a prefix and a suffix, matched greedily from the two ends
//! of `s`. A longer prefix leaves room only for a shorter suffix, so the suffix
//! shrinks as the prefix grows.
//!
//! Time O(n + m), space O(m).

use crate::strings::subsequence::{prefix_ends, suffix_starts};

pub struct Solution;

impl Solution {
    pub fn minimum_score(s: String, t: String) -> i32 {
        let ends = prefix_ends(s.as_bytes(), t.as_bytes());
        let starts = suffix_starts(s.as_bytes(), t.as_bytes());
        let mut suffix = starts.len() - 1;
        let mut most_kept = 0;
        for (prefix, &end) in ends.iter().enumerate() {
            while starts[suffix] < end {
                suffix -= 1;
            }
            most_kept = most_kept.max(prefix + suffix);
        }
        // The two overlap in `t` only if all of it fits.
        t.len().saturating_sub(most_kept) as i32
    }
}
