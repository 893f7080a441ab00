//! Prefix hashes compare the two halves of any window in O(1), and the hash of a
//! half then stands for its echo in a set.
//!
//! Expected time O(n^2), space O(n). Wrong with probability below n^4 / 2^60.

use std::collections::HashSet;

use crate::strings::rolling_hash::prefix_hashes;

pub struct Solution;

impl Solution {
    pub fn distinct_echo_substrings(text: String) -> i32 {
        let n = text.len();
        let hashes = prefix_hashes(text.as_bytes());
        let mut echoes = HashSet::new();
        for half in 1..=n / 2 {
            for middle in half..=n - half {
                let left = hashes.hash(middle - half..middle);
                if left == hashes.hash(middle..middle + half) {
                    echoes.insert(left);
                }
            }
        }
        echoes.len() as i32
    }
}
