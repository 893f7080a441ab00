//! The Z algorithm tells how much of the pattern matches the signs from each
//! start. Count the starts at which all of it does.
//!
//! Time O(n), space O(n).

use crate::strings::z::match_lengths;

pub struct Solution;

impl Solution {
    pub fn count_matching_subarrays(nums: Vec<i32>, pattern: Vec<i32>) -> i32 {
        // As integers, `Less`, `Equal` and `Greater` are -1, 0 and 1.
        let sign = |pair: &[i32]| pair[1].cmp(&pair[0]) as i32;
        let signs: Vec<i32> = nums.windows(2).map(sign).collect();
        let matched = match_lengths(&signs, &pattern);
        matched.iter().filter(|&&len| len == pattern.len()).count() as i32
    }
}
