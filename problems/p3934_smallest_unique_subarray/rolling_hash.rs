//! A unique subarray stays unique as it grows, so the least length can be found
//! by binary search. To test a length, count the hashes of its windows.
//!
//! Expected time O(n log n), space O(n). Each test is wrong with probability
//! below n^3 / 2^60.

use std::collections::HashMap;

use crate::strings::rolling_hash::window_hashes;

pub struct Solution;

impl Solution {
    pub fn smallest_unique_subarray(nums: Vec<i32>) -> i32 {
        // Some subarray of `high` values is unique, and none shorter than `low` is.
        let (mut low, mut high) = (1, nums.len());
        while low < high {
            let len = (low + high) / 2;
            let mut counts = HashMap::new();
            for hash in window_hashes(&nums, len) {
                *counts.entry(hash).or_insert(0) += 1;
            }
            if counts.values().any(|&count| count == 1) {
                high = len;
            } else {
                low = len + 1;
            }
        }
        low as i32
    }
}
