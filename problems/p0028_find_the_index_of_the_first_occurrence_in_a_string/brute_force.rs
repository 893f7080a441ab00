//! Tries every start in turn, and compares the needle with the letters there.
//!
//! Time O(nm) for a haystack of n letters and a needle of m, space O(1).

pub struct Solution;

impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        for start in 0..=haystack.len() {
            if haystack[start..].starts_with(&needle) {
                return start as i32;
            }
        }
        -1
    }
}
