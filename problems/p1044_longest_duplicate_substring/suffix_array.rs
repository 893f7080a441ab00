//! A repeated substring is a common prefix of two suffixes, and in sorted order
//! the two suffixes that share the most are neighbours.
//!
//! Time O(n), space O(n).

use crate::strings::suffix_array::{lcp_array, suffix_array};

pub struct Solution;

impl Solution {
    pub fn longest_dup_substring(s: String) -> String {
        let order = suffix_array(s.as_bytes());
        let shared = lcp_array(s.as_bytes(), &order);
        let longest = order.iter().zip(shared).max_by_key(|&(_, len)| len);
        longest
            .map_or("", |(&start, len)| &s[start..start + len])
            .to_string()
    }
}
