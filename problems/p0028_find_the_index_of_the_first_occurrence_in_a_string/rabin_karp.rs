//! The hash of a window follows from the one before it in O(1). Only a window
//! with the hash of the needle is compared with it, which keeps the answer exact.
//!
//! Expected time O(n + m), space O(1).

use crate::strings::rabin_karp::RabinKarp;

pub struct Solution;

impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let found = RabinKarp::new(needle.as_bytes()).find(haystack.as_bytes());
        found.map_or(-1, |start| start as i32)
    }
}
