//! The earliest match of the part before the star leaves the most room for the
//! part after it.
//!
//! Time O(n + m), space O(m).

use crate::strings::search::find;

pub struct Solution;

impl Solution {
    pub fn has_match(s: String, p: String) -> bool {
        let (head, tail) = p.split_once('*').unwrap_or((&p, ""));
        let s = s.as_bytes();
        find(s, head.as_bytes())
            .and_then(|start| find(&s[start + head.len()..], tail.as_bytes()))
            .is_some()
    }
}
