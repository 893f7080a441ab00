//! Every prefix of a repeated substring is repeated too, so the length can be
//! found by binary search. Window hashes test one length in linear time.
//!
//! Expected time O(n log n), space O(n). Each test is wrong with probability
//! below n^3 / 2^60.

use std::collections::HashSet;

use crate::strings::rolling_hash::RollingHash;

pub struct Solution;

impl Solution {
    pub fn longest_dup_substring(s: String) -> String {
        let find_repeat = |len: usize| {
            let mut seen = HashSet::with_capacity(s.len() - len);
            let mut windows = RollingHash::new().windows(s.as_bytes(), len);
            let start = windows.position(|window| !seen.insert(window))?;
            Some(&s[start..start + len])
        };
        let lengths: Vec<usize> = (1..s.len()).collect();
        let longest = lengths.partition_point(|&len| find_repeat(len).is_some());
        find_repeat(longest).unwrap_or_default().to_string()
    }
}
