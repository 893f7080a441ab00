//! If `b` occurs in `a` repeated without end, it first does so from within the
//! first copy. Where that match ends tells how many copies it needs.
//!
//! Time O(n + m), space O(n + m), where `a` has n letters and `b` has m.

use crate::strings::kmp;

pub struct Solution;

impl Solution {
    pub fn repeated_string_match(a: String, b: String) -> i32 {
        // One copy to start in, and enough after it to hold all of `b`.
        let text = a.repeat(1 + b.len().div_ceil(a.len()));
        match kmp::find(text.as_bytes(), b.as_bytes()) {
            Some(start) => (start + b.len()).div_ceil(a.len()) as i32,
            None => -1,
        }
    }
}
