//! Only the part after the longest palindromic prefix needs a mirror image. A
//! prefix is a palindrome when the reversed string ends with it, and KMP's state
//! after reading the reversed string is the longest such prefix.
//!
//! Time O(n), space O(n).

use crate::strings::kmp::Kmp;

pub struct Solution;

impl Solution {
    pub fn shortest_palindrome(s: String) -> String {
        let kmp = Kmp::new(s.as_bytes());
        let mut stream = kmp.stream();
        for letter in s.as_bytes().iter().rev() {
            stream.push(letter);
        }
        s[stream.state()..].chars().rev().collect::<String>() + &s
    }
}
