//! Letters put in front can only be the end of `s`, backwards. Try 0, 1, 2, ... of
//! them until the whole is a palindrome.
//!
//! Time O(n^2), space O(n).

pub struct Solution;

impl Solution {
    pub fn shortest_palindrome(s: String) -> String {
        let reversed: String = s.chars().rev().collect();
        let mut added = 0;
        loop {
            let whole = reversed[..added].to_string() + &s;
            if whole.bytes().eq(whole.bytes().rev()) {
                return whole;
            }
            added += 1;
        }
    }
}
