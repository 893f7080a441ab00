//! Count the multiples in every subarray, and put the allowed ones in a set.
//!
//! Expected time O(n^3), space O(n^2).

use std::collections::HashSet;

pub struct Solution;

impl Solution {
    pub fn count_distinct(nums: Vec<i32>, k: i32, p: i32) -> i32 {
        let mut allowed = HashSet::new();
        for len in 1..=nums.len() {
            for subarray in nums.windows(len) {
                let multiples = subarray.iter().filter(|&value| value % p == 0).count();
                if multiples <= k as usize {
                    allowed.insert(subarray);
                }
            }
        }
        allowed.len() as i32
    }
}
