//! Try the lengths in turn, and count the copies of each subarray of that length.
//!
//! Time O(n^4), space O(1).

pub struct Solution;

impl Solution {
    pub fn smallest_unique_subarray(nums: Vec<i32>) -> i32 {
        for len in 1..nums.len() {
            for piece in nums.windows(len) {
                if nums.windows(len).filter(|&other| other == piece).count() == 1 {
                    return len as i32;
                }
            }
        }
        nums.len() as i32
    }
}
