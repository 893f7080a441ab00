//! List the occurrences of both patterns. For one of `a` at i, the first
//! occurrence of `b` at or after i - k decides, and a binary search finds it.
//!
//! Time O(n log n + m) for patterns of total length m, space O(n + m).

use crate::strings::kmp;

pub struct Solution;

impl Solution {
    pub fn beautiful_indices(s: String, a: String, b: String, k: i32) -> Vec<i32> {
        let (s, k) = (s.as_bytes(), k as usize);
        let partners: Vec<usize> = kmp::find_all(s, b.as_bytes()).collect();
        let mut beautiful = Vec::new();
        for i in kmp::find_all(s, a.as_bytes()) {
            let too_far_behind = partners.partition_point(|&j| j + k < i);
            if partners.get(too_far_behind).is_some_and(|&j| j <= i + k) {
                beautiful.push(i as i32);
            }
        }
        beautiful
    }
}
