//! Try every length for the block, and see whether its copies spell `s`.
//!
//! Time O(n^2), space O(n).

pub struct Solution;

impl Solution {
    pub fn repeated_substring_pattern(s: String) -> bool {
        let n = s.len();
        (1..=n / 2).any(|len| s[..len].repeat(n / len) == s)
    }
}
