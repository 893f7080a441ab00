//! A shared subarray that ends at two equal values is one longer than the one
//! that ends just before both. Each row of the table needs only the row above.
//!
//! Time O(nm), space O(m).

pub struct Solution;

impl Solution {
    pub fn find_length(nums1: Vec<i32>, nums2: Vec<i32>) -> i32 {
        // Entry j is the longest common suffix of nums2[..j] and the values read.
        let mut above = vec![0; nums2.len() + 1];
        let mut row = above.clone();
        let mut longest = 0;
        for value in nums1 {
            for (j, &other) in nums2.iter().enumerate() {
                row[j + 1] = if value == other { above[j] + 1 } else { 0 };
                longest = longest.max(row[j + 1]);
            }
            std::mem::swap(&mut above, &mut row);
        }
        longest
    }
}
