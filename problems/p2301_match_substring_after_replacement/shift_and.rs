//! Each position of `sub` accepts a set of letters: its own and those it maps to.
//! Shift-And searches for a pattern of sets as easily as for one of letters.
//!
//! Time O(nm / 64 + dm + dk), space O(m + d^2), for k mappings and d different letters.

use crate::strings::shift_and;

pub struct Solution;

impl Solution {
    pub fn match_replacement(s: String, sub: String, mappings: Vec<Vec<char>>) -> bool {
        // `accepted[old]` lists what the letter `old` may become, itself included.
        let mut accepted: Vec<Vec<u8>> = (0..128).map(|letter| vec![letter]).collect();
        for mapping in &mappings {
            let (old, new) = (mapping[0] as usize, mapping[1] as u8);
            if !accepted[old].contains(&new) {
                accepted[old].push(new);
            }
        }
        let sets: Vec<_> = sub.bytes().map(|old| &accepted[old as usize]).collect();
        shift_and::find_sets(s.as_bytes(), &sets).is_some()
    }
}
