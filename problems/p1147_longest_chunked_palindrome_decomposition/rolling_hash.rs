//! Taking the shortest chunk that both ends share never loses, and hashes compare
//! the two ends in O(1) each time the chunk grows.
//!
//! Time O(n), space O(n). Wrong with probability below n^2 / 2^60.

use crate::strings::rolling_hash::prefix_hashes;

pub struct Solution;

impl Solution {
    pub fn longest_decomposition(text: String) -> i32 {
        let n = text.len();
        let hashes = prefix_hashes(text.as_bytes());
        // `start` letters at each end are in chunks already.
        let (mut start, mut chunks) = (0, 0);
        for end in 1..=n / 2 {
            if hashes.hash(start..end) == hashes.hash(n - end..n - start) {
                start = end;
                chunks += 2;
            }
        }
        // Whatever is left is the middle chunk.
        chunks + i32::from(2 * start < n)
    }
}
