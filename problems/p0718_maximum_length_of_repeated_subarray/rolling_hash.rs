//! Arrays that share a subarray share all shorter ones inside it, so the length
//! can be found by binary search. Window hashes test one length in linear time.
//!
//! For n values in all, expected time O(n log n), space O(n). Each test is wrong
//! with probability below n^3 / 2^60.

use std::collections::HashSet;

use crate::strings::rolling_hash::window_hashes;

pub struct Solution;

impl Solution {
    pub fn find_length(nums1: Vec<i32>, nums2: Vec<i32>) -> i32 {
        // Some subarray of `low` values is shared, and none longer than `high` is.
        let (mut low, mut high) = (0, nums1.len().min(nums2.len()));
        while low < high {
            let len = (low + high).div_ceil(2);
            let seen: HashSet<u64> = window_hashes(&nums1, len).collect();
            if window_hashes(&nums2, len).any(|hash| seen.contains(&hash)) {
                low = len;
            } else {
                high = len - 1;
            }
        }
        low as i32
    }
}
