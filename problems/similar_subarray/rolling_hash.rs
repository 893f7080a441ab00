//! Similar windows take the same steps. Binary search finds how many steps in a
//! row the arrays share, and window hashes test one length in linear time.
//!
//! For n values in all, expected time O(n log n), space O(n). Each test is wrong
//! with probability below n^3 / 2^60.

use std::collections::HashSet;

use crate::strings::rolling_hash::window_hashes;

pub struct Solution;

impl Solution {
    pub fn longest_similar_subarray(a: Vec<i32>, b: Vec<i32>) -> i32 {
        let (a, b) = (differences(&a), differences(&b));
        // Some `low` steps in a row are shared, and no more than `high` are.
        let (mut low, mut high) = (0, a.len().min(b.len()));
        while low < high {
            let len = (low + high).div_ceil(2);
            let seen: HashSet<u64> = window_hashes(&a, len).collect();
            if window_hashes(&b, len).any(|hash| seen.contains(&hash)) {
                low = len;
            } else {
                high = len - 1;
            }
        }
        low as i32 + 1
    }
}

/// The step from each value to the next. Steps of up to 2 * 10^9 fit in an `i32`.
fn differences(values: &[i32]) -> Vec<i32> {
    values.windows(2).map(|pair| pair[1] - pair[0]).collect()
}
