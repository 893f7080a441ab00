//! Take every two positions, and count how far the text reads the same from both.
//!
//! Time O(n^3), space O(1) besides the answer.

pub struct Solution;

impl Solution {
    pub fn longest_dup_substring(s: String) -> String {
        let letters = s.as_bytes();
        let mut longest = "";
        for second in 1..letters.len() {
            for first in 0..second {
                let mut len = 0;
                while second + len < letters.len() && letters[first + len] == letters[second + len]
                {
                    len += 1;
                }
                if len > longest.len() {
                    longest = &s[first..first + len];
                }
            }
        }
        longest.to_string()
    }
}
