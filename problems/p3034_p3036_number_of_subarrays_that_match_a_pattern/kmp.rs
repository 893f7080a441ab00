//! Replace each pair of neighbours by the sign of its change, and the task is
//! to count the occurrences of `pattern` among the signs.
//!
//! Time O(n), space O(m) for a pattern of m signs.

use crate::strings::kmp::Kmp;

pub struct Solution;

impl Solution {
    pub fn count_matching_subarrays(nums: Vec<i32>, pattern: Vec<i32>) -> i32 {
        let signs = nums.windows(2).map(|pair| (pair[1] - pair[0]).signum());
        let kmp = Kmp::new(&pattern);
        let mut stream = kmp.stream();
        signs.filter_map(|sign| stream.push(&sign)).count() as i32
    }
}
