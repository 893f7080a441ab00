//! Arrays that share a subarray share all shorter ones inside it, so the length
//! can be found by binary search. Window hashes test one length in linear time.
//!
//! For n values in all, expected time O(n log n), space O(n). Each test is wrong
//! with probability below n^3 / 2^60.

use std::collections::HashSet;

use crate::strings::rolling_hash::RollingHash;

pub struct Solution;

impl Solution {
    pub fn find_length(nums1: Vec<i32>, nums2: Vec<i32>) -> i32 {
        let hash = RollingHash::new();
        let lengths: Vec<usize> = (1..=nums1.len().min(nums2.len())).collect();
        lengths.partition_point(|&len| {
            let seen: HashSet<u64> = hash.windows(&nums1, len).collect();
            hash.windows(&nums2, len)
                .any(|window| seen.contains(&window))
        }) as i32
    }
}
