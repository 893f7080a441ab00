//! Lays `sub` at every start, and looks each pair of letters up in a table of
//! the replacements allowed.
//!
//! Time O(nm + k + d^2), space O(d^2), for k mappings and d possible letters.

pub struct Solution;

impl Solution {
    pub fn match_replacement(s: String, sub: String, mappings: Vec<Vec<char>>) -> bool {
        let mut allowed = [[false; 128]; 128];
        for mapping in &mappings {
            allowed[mapping[0] as usize][mapping[1] as usize] = true;
        }
        s.as_bytes().windows(sub.len()).any(|window| {
            let mut pairs = sub.bytes().zip(window);
            pairs.all(|(old, &new)| old == new || allowed[old as usize][new as usize])
        })
    }
}
