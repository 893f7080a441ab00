//! Every part of a common subpath is common too, so the length can be found by
//! binary search. To test a length, intersect the paths' sets of window hashes.
//!
//! For L cities in all paths, expected time O(L log L), space O(L). Each test is
//! wrong with probability below L^3 / 2^60.

use std::collections::HashSet;

use crate::strings::rolling_hash::window_hashes;

pub struct Solution;

impl Solution {
    pub fn longest_common_subpath(_n: i32, paths: Vec<Vec<i32>>) -> i32 {
        // Some stretch of `low` cities is common, and none longer than `high` is.
        let (mut low, mut high) = (0, paths.iter().map(Vec::len).min().unwrap_or(0));
        while low < high {
            let len = (low + high).div_ceil(2);
            let mut common: HashSet<u64> = window_hashes(&paths[0], len).collect();
            for path in &paths[1..] {
                let hashes = window_hashes(path, len);
                common = hashes.filter(|hash| common.contains(hash)).collect();
            }
            if common.is_empty() {
                high = len - 1;
            } else {
                low = len;
            }
        }
        low as i32
    }
}
