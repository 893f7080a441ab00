//! A binary search on hashes finds a window's first wrong letter, and one more
//! comparison of hashes tells whether all the letters after it are right.
//!
//! Time O(n log n), space O(n). Wrong with probability below n^2 log n / 2^60.

use crate::strings::rolling_hash::prefix_hashes;

pub struct Solution;

impl Solution {
    pub fn min_starting_index(s: String, pattern: String) -> i32 {
        let (n, m) = (s.len(), pattern.len());
        let text = prefix_hashes(s.as_bytes());
        let pattern = prefix_hashes(pattern.as_bytes());
        let found = (0..=n - m).find(|&start| {
            let resume = text.common_prefix(start, &pattern, 0) + 1;
            resume >= m || text.hash(start + resume..start + m) == pattern.hash(resume..m)
        });
        found.map_or(-1, |start| start as i32)
    }
}
