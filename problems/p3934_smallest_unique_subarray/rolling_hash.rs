//! A unique subarray stays unique as it grows, so the least length can be found
//! by binary search. To test a length, count the hashes of its windows.
//!
//! Expected time O(n log n), space O(n). Each test is wrong with probability
//! below n^3 / 2^60.

use std::collections::HashMap;

use crate::strings::rolling_hash::RollingHash;

pub struct Solution;

impl Solution {
    pub fn smallest_unique_subarray(nums: Vec<i32>) -> i32 {
        let lengths: Vec<usize> = (1..nums.len()).collect();
        let too_short = lengths.partition_point(|&len| {
            let mut counts = HashMap::new();
            for window in RollingHash::new().windows(&nums, len) {
                *counts.entry(window).or_insert(0) += 1;
            }
            counts.values().all(|&count| count > 1)
        });
        too_short as i32 + 1
    }
}
