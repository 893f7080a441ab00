//! The Z function, tuned: eight letters fit in a machine word, so one comparison
//! of words settles any score below eight.
//!
//! Time O(n), space O(n).

use crate::strings::z::z_function_of_bytes;

pub struct Solution;

impl Solution {
    pub fn sum_scores(s: String) -> i64 {
        let scores = z_function_of_bytes(s.as_bytes());
        scores.iter().map(|&score| score as i64).sum()
    }
}
