//! Tries every piece of `s`. A piece matches if it starts with the part before
//! the star, and what is left of it ends with the part after the star.
//!
//! Time O(n^2 m) for a text of n letters and a pattern of m, space O(1).

pub struct Solution;

impl Solution {
    pub fn has_match(s: String, p: String) -> bool {
        let (head, tail) = p.split_once('*').expect("the pattern has a star");
        for start in 0..=s.len() {
            for end in start..=s.len() {
                let piece = &s[start..end];
                if piece.starts_with(head) && piece[head.len()..].ends_with(tail) {
                    return true;
                }
            }
        }
        false
    }
}
