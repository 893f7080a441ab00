//! The earliest match of the part before the star leaves the most room for the
//! part after it.
//!
//! Time O(n + m), space O(1).

pub struct Solution;

impl Solution {
    pub fn has_match(s: String, p: String) -> bool {
        let (head, tail) = p.split_once('*').unwrap_or((&p, ""));
        match s.find(head) {
            Some(start) => s[start + head.len()..].contains(tail),
            None => false,
        }
    }
}
