//! A subarray is unique once it is longer than anything its suffix shares with
//! another suffix. In sorted order, a suffix shares the most with a neighbour.
//!
//! Time O(n log n) to rank the values and O(n) after that, space O(n).

use crate::strings::suffix_array::{lcp_array, suffix_array};

pub struct Solution;

impl Solution {
    pub fn smallest_unique_subarray(nums: Vec<i32>) -> i32 {
        let order = suffix_array(&nums);
        // The first and the last suffix lack a neighbour on one side.
        let shared = [&[0], &lcp_array(&nums, &order)[..], &[0]].concat();
        let mut shortest = nums.len();
        for (start, neighbours) in order.into_iter().zip(shared.windows(2)) {
            let len = neighbours[0].max(neighbours[1]) + 1;
            if start + len <= nums.len() {
                shortest = shortest.min(len);
            }
        }
        shortest as i32
    }
}
