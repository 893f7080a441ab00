//! Each position of `sub` accepts a set of letters: its own and those it maps to.
//! Shift-And searches for a pattern of sets as easily as for one of letters.
//!
//! Time O(nm / 64 + dm + dk), space O(m + d^2), for k mappings and d different letters.

use crate::strings::shift_and::ShiftAnd;

pub struct Solution;

impl Solution {
    pub fn match_replacement(s: String, sub: String, mappings: Vec<Vec<char>>) -> bool {
        let mut accepted: Vec<Vec<u8>> = (0..128).map(|letter| vec![letter]).collect();
        for mapping in &mappings {
            let (set, new) = (&mut accepted[mapping[0] as usize], mapping[1] as u8);
            if !set.contains(&new) {
                set.push(new);
            }
        }
        let sets = sub
            .bytes()
            .map(|old| accepted[usize::from(old)].iter().copied());
        ShiftAnd::from_sets(sets).find(s.as_bytes()).is_some()
    }
}
