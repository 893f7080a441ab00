//! Take a start in each array, and count how far they read the same from there.
//!
//! Time O(nm min(n, m)), space O(1).

pub struct Solution;

impl Solution {
    pub fn find_length(nums1: Vec<i32>, nums2: Vec<i32>) -> i32 {
        let mut longest = 0;
        for i in 0..nums1.len() {
            for j in 0..nums2.len() {
                let pairs = nums1[i..].iter().zip(&nums2[j..]);
                longest = longest.max(pairs.take_while(|(x, y)| x == y).count());
            }
        }
        longest as i32
    }
}
