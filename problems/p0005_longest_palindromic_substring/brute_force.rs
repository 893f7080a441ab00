//! Try every piece, longest first, and compare it with its reversal.
//!
//! Time O(n^3), space O(1) beyond the answer.

pub struct Solution;

impl Solution {
    pub fn longest_palindrome(s: String) -> String {
        for len in (1..=s.len()).rev() {
            for start in 0..=s.len() - len {
                let piece = &s[start..start + len];
                if piece.bytes().eq(piece.bytes().rev()) {
                    return piece.to_string();
                }
            }
        }
        String::new()
    }
}
