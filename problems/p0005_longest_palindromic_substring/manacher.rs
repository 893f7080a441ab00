//! The longest palindrome is the longest one around its own centre, and
//! Manacher's algorithm finds that for every centre in one pass.
//!
//! Time O(n), space O(n).

use crate::strings::manacher::Manacher;

pub struct Solution;

impl Solution {
    pub fn longest_palindrome(s: String) -> String {
        let longest = Manacher::new(s.as_bytes()).longest();
        s[longest].to_string()
    }
}
