//! Only the part after the longest palindromic prefix needs a mirror image. A
//! prefix is a palindrome when the reversed string ends with it, so the longest is
//! the longest border of `s`, a separator and the reversed string.
//!
//! Time O(n), space O(n).

use crate::strings::kmp::prefix_function;

pub struct Solution;

impl Solution {
    pub fn shortest_palindrome(s: String) -> String {
        let reversed: String = s.chars().rev().collect();
        // No border can reach across the `#`, which occurs only once.
        let joined = format!("{s}#{reversed}");
        let palindrome = prefix_function(joined.as_bytes())[joined.len() - 1];
        reversed[..s.len() - palindrome].to_string() + &s
    }
}
