//! Write out every code, and search the text for it.
//!
//! Time O(2^k n), space O(k).

pub struct Solution;

impl Solution {
    pub fn has_all_codes(s: String, k: i32) -> bool {
        let width = k as usize;
        (0..1 << k).all(|code| s.contains(&format!("{code:0width$b}")))
    }
}
