//! A palindrome stays one when both ends are cut off, so each can be grown
//! outwards from its centre: a letter, or the gap between two.
//!
//! Time O(n^2), space O(1) beyond the answer.

pub struct Solution;

impl Solution {
    pub fn longest_palindrome(s: String) -> String {
        let letters = s.as_bytes();
        let mut longest = 0..0;
        for i in 0..letters.len() {
            for (mut start, mut end) in [(i, i), (i, i + 1)] {
                while start > 0 && end < letters.len() && letters[start - 1] == letters[end] {
                    start -= 1;
                    end += 1;
                }
                if end - start > longest.len() {
                    longest = start..end;
                }
            }
        }
        s[longest].to_string()
    }
}
