//! Two strings that agree on k letters agree on fewer, so each score can be found
//! by binary search, comparing hashes.
//!
//! Time O(n log n), space O(n). Wrong with probability below n^2 log n / 2^60.

use crate::strings::rolling_hash::PrefixHashes;

pub struct Solution;

impl Solution {
    pub fn sum_scores(s: String) -> i64 {
        let hashes = PrefixHashes::new(s.as_bytes());
        let scores = (0..s.len()).map(|start| hashes.common_prefix(0, &hashes, start));
        scores.map(|score| score as i64).sum()
    }
}
