//! Tries every index, and for each occurrence of `a` every index as its partner.
//!
//! Time O(n^2 m) for patterns of total length m, space O(1) besides the answer.

pub struct Solution;

impl Solution {
    pub fn beautiful_indices(s: String, a: String, b: String, k: i32) -> Vec<i32> {
        let n = s.len() as i32;
        let occurs = |pattern: &str, start: i32| s[start as usize..].starts_with(pattern);
        let has_partner = |i: i32| (0..n).any(|j| (i - j).abs() <= k && occurs(&b, j));
        (0..n)
            .filter(|&i| occurs(&a, i) && has_partner(i))
            .collect()
    }
}
