//! Only the part after the longest palindromic prefix needs a mirror image. So the
//! answer is the reversed string followed by `s`, overlapped as far as they go.
//!
//! Time O(n), space O(n).

use crate::strings::overlap::longest_overlap;

pub struct Solution;

impl Solution {
    pub fn shortest_palindrome(s: String) -> String {
        let mut palindrome: Vec<u8> = s.bytes().rev().collect();
        let shared = longest_overlap(&palindrome, s.as_bytes());
        palindrome.extend(&s.as_bytes()[shared..]);
        String::from_utf8(palindrome).expect("the letters are ASCII")
    }
}
