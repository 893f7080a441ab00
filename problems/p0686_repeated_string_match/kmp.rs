//! Search `a` repeated without end. If `b` occurs at all, it first does so from
//! within the first copy, and where that match ends tells how many copies it needs.
//!
//! Time O(n + m), space O(m), where `b` has m letters.

use crate::strings::kmp::Kmp;

pub struct Solution;

impl Solution {
    pub fn repeated_string_match(a: String, b: String) -> i32 {
        let kmp = Kmp::new(b.as_bytes());
        let mut stream = kmp.stream();
        let mut letters = a.bytes().cycle().take(a.len() + b.len() - 1);
        let start = letters.find_map(|letter| stream.push(&letter));
        start.map_or(-1, |start| (start + b.len()).div_ceil(a.len()) as i32)
    }
}
