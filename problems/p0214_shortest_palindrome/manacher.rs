//! Only the part after the longest palindromic prefix needs a mirror image, and
//! Manacher's table tests each prefix in O(1).
//!
//! Time O(n), space O(n).

use crate::strings::manacher::Manacher;

pub struct Solution;

impl Solution {
    pub fn shortest_palindrome(s: String) -> String {
        let palindromes = Manacher::new(s.as_bytes());
        let kept = (1..=s.len()).rfind(|&len| palindromes.is_palindrome(0..len));
        s[kept.unwrap_or(0)..].chars().rev().collect::<String>() + &s
    }
}
