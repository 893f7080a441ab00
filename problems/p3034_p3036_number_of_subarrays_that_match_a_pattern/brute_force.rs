//! Checks every subarray against the pattern, one pair of neighbours at a time.
//!
//! Time O(nm) for a pattern of m signs, space O(1).

pub struct Solution;

impl Solution {
    pub fn count_matching_subarrays(nums: Vec<i32>, pattern: Vec<i32>) -> i32 {
        let fits = |subarray: &[i32]| {
            (0..pattern.len()).all(|i| match pattern[i] {
                1 => subarray[i + 1] > subarray[i],
                0 => subarray[i + 1] == subarray[i],
                _ => subarray[i + 1] < subarray[i],
            })
        };
        let subarrays = nums.windows(pattern.len() + 1);
        subarrays.filter(|subarray| fits(subarray)).count() as i32
    }
}
