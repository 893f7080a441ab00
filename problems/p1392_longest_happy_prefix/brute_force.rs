//! Try every length, longest first, and compare the two ends of `s`.
//!
//! Time O(n^2), space O(n).

pub struct Solution;

impl Solution {
    pub fn longest_prefix(s: String) -> String {
        let n = s.len();
        for len in (1..n).rev() {
            if s[..len] == s[n - len..] {
                return s[..len].to_string();
            }
        }
        String::new()
    }
}
