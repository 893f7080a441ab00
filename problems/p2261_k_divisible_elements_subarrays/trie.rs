//! Put the longest allowed subarray from each start in a trie. The shorter ones
//! are its prefixes, so every node but the root is one distinct subarray.
//!
//! Expected time O(n^2), space O(n^2).

use crate::strings::trie::Trie;

pub struct Solution;

impl Solution {
    pub fn count_distinct(nums: Vec<i32>, k: i32, p: i32) -> i32 {
        let mut trie = Trie::new();
        for start in 0..nums.len() {
            let mut multiples = (start..nums.len()).filter(|&i| nums[i] % p == 0);
            let one_too_many = multiples.nth(k as usize).unwrap_or(nums.len());
            trie.insert(&nums[start..one_too_many]);
        }
        trie.state_count() as i32 - 1
    }
}
