//! Tries every piece of `s`, shortest first. A piece matches if it starts with
//! the first part, ends with the last, and holds the middle one between them.
//!
//! Time O(n^3), space O(1).

pub struct Solution;

impl Solution {
    pub fn shortest_matching_substring(s: String, p: String) -> i32 {
        let parts: Vec<&str> = p.split('*').collect();
        let matches = |piece: &str| {
            let rest = piece.strip_prefix(parts[0]);
            let inside = rest.and_then(|rest| rest.strip_suffix(parts[2]));
            inside.is_some_and(|inside| inside.contains(parts[1]))
        };
        for len in 0..=s.len() {
            if (0..=s.len() - len).any(|start| matches(&s[start..start + len])) {
                return len as i32;
            }
        }
        -1
    }
}
