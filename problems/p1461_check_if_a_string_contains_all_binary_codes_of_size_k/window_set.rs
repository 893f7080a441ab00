//! Every window of k digits is one of the 2^k codes, so all of them occur exactly
//! when the text has that many different windows.
//!
//! Expected time O(nk), space O(n).

use std::collections::HashSet;

pub struct Solution;

impl Solution {
    pub fn has_all_codes(s: String, k: i32) -> bool {
        let windows: HashSet<&[u8]> = s.as_bytes().windows(k as usize).collect();
        windows.len() == 1 << k
    }
}
