//! The score of the suffix that starts at i is entry i of the Z function.
//!
//! Time O(n), space O(n).

use crate::strings::z::z_function;

pub struct Solution;

impl Solution {
    pub fn sum_scores(s: String) -> i64 {
        let scores = z_function(s.as_bytes());
        scores.iter().map(|&score| score as i64).sum()
    }
}
