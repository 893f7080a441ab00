//! Replace each pair of neighbours by the sign of its change, and the task is
//! to count the occurrences of `pattern` among the signs.
//!
//! Time O(n), space O(m) for a pattern of m signs.

use crate::strings::kmp;

pub struct Solution;

impl Solution {
    pub fn count_matching_subarrays(mut nums: Vec<i32>, pattern: Vec<i32>) -> i32 {
        // Each sign takes the place of a number that is no longer needed.
        for i in 1..nums.len() {
            nums[i - 1] = (nums[i] - nums[i - 1]).signum();
        }
        let signs = &nums[..nums.len() - 1];
        kmp::find_all(signs, &pattern).count() as i32
    }
}
