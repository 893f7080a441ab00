//! Adds one copy of `a` at a time, and searches for `b` after each.
//!
//! Time O((n + m)^2 / n), space O(n + m), where `a` has n letters and `b` has m.

pub struct Solution;

impl Solution {
    pub fn repeated_string_match(a: String, b: String) -> i32 {
        let mut text = String::new();
        // With the fewest copies, `b` covers all of them but the first and the last.
        for copies in 1..=b.len() / a.len() + 2 {
            text += &a;
            if text.contains(&b) {
                return copies as i32;
            }
        }
        -1
    }
}
