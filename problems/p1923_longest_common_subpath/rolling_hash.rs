//! Every part of a common subpath is common too, so the length can be found by
//! binary search. To test a length, intersect the paths' sets of window hashes.
//!
//! For L cities in all paths, expected time O(L log L), space O(L). Each test is
//! wrong with probability below L^3 / 2^60.

use std::collections::HashSet;

use crate::strings::rolling_hash::RollingHash;

pub struct Solution;

impl Solution {
    pub fn longest_common_subpath(_n: i32, paths: Vec<Vec<i32>>) -> i32 {
        let hash = RollingHash::new();
        let shortest = paths.iter().map(Vec::len).min().unwrap_or(0);
        let lengths: Vec<usize> = (1..=shortest).collect();
        lengths.partition_point(|&len| {
            let mut common: HashSet<u64> = hash.windows(&paths[0], len).collect();
            for path in &paths[1..] {
                let windows = hash.windows(path, len);
                common = windows.filter(|window| common.contains(window)).collect();
            }
            !common.is_empty()
        }) as i32
    }
}
