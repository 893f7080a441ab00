//! Builds every rotation of `s`, and compares it with `goal`.
//!
//! Time O(n^2), space O(n).

pub struct Solution;

impl Solution {
    pub fn rotate_string(s: String, goal: String) -> bool {
        (0..s.len()).any(|moved| {
            let (front, back) = s.split_at(moved);
            format!("{back}{front}") == goal
        })
    }
}
