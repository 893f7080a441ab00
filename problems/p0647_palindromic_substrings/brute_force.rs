//! Compare every piece with its reversal.
//!
//! Time O(n^3), space O(1).

pub struct Solution;

impl Solution {
    pub fn count_substrings(s: String) -> i32 {
        let mut count = 0;
        for start in 0..s.len() {
            for end in start + 1..=s.len() {
                let piece = &s[start..end];
                if piece.bytes().eq(piece.bytes().rev()) {
                    count += 1;
                }
            }
        }
        count
    }
}
