//! The palindromes around a centre are the longest one and what is left of it as
//! both ends are cut off, so its length, halved and rounded up, counts them.
//!
//! Time O(n), space O(n).

use crate::strings::manacher::Manacher;

pub struct Solution;

impl Solution {
    pub fn count_substrings(s: String) -> i32 {
        Manacher::new(s.as_bytes()).count() as i32
    }
}
