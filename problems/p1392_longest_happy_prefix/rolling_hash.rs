//! Prefix hashes compare a prefix with a suffix in O(1), so every length can be
//! tried, longest first.
//!
//! Time O(n), space O(n). Wrong with probability below n^2 / 2^60.

use crate::strings::rolling_hash::prefix_hashes;

pub struct Solution;

impl Solution {
    pub fn longest_prefix(mut s: String) -> String {
        let n = s.len();
        let hashes = prefix_hashes(s.as_bytes());
        let border = (1..n).rfind(|&len| hashes.hash(0..len) == hashes.hash(n - len..n));
        s.truncate(border.unwrap_or(0));
        s
    }
}
