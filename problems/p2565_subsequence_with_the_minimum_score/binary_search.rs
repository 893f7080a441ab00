//! What stays of `t` is a prefix and a suffix, matched greedily from the two ends
//! of `s`. Longer suffixes start further left, so a binary search finds the
//! longest that clears each prefix.
//!
//! Time O(n + m log m), space O(m).

use crate::strings::subsequence::{prefix_ends, suffix_starts};

pub struct Solution;

impl Solution {
    pub fn minimum_score(s: String, t: String) -> i32 {
        let ends = prefix_ends(s.as_bytes(), t.as_bytes());
        let starts = suffix_starts(s.as_bytes(), t.as_bytes());
        let kept = ends.iter().enumerate().map(|(prefix, &end)| {
            let suffix = starts.partition_point(|&start| start >= end) - 1;
            prefix + suffix
        });
        // The two overlap in `t` only if all of it fits.
        t.len().saturating_sub(kept.max().unwrap_or(0)) as i32
    }
}
