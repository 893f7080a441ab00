//! Similar windows take the same steps. Sort the suffixes of both arrays of steps
//! together, and the longest shared run starts two neighbours, one from each.
//!
//! Time O((n + m) log(n + m)), space O(n + m).

use crate::strings::common_substring::longest_common_substring;

pub struct Solution;

impl Solution {
    pub fn longest_similar_subarray(a: Vec<i32>, b: Vec<i32>) -> i32 {
        let (steps, _) = longest_common_substring(&differences(&a), &differences(&b));
        steps.len() as i32 + 1
    }
}

/// The step from each value to the next. Steps of up to 2 * 10^9 fit in an `i32`.
fn differences(values: &[i32]) -> Vec<i32> {
    values.windows(2).map(|pair| pair[1] - pair[0]).collect()
}
