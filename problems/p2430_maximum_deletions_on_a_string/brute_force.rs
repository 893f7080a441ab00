//! Try every move that the rules allow, and then the best play on what is left.
//! The answer for each remainder is remembered, or the search would be exponential.
//!
//! Time O(n^3), space O(n).

use std::collections::HashMap;

pub struct Solution;

impl Solution {
    pub fn delete_string(s: String) -> i32 {
        most_moves(s.as_bytes(), &mut HashMap::new())
    }
}

fn most_moves<'a>(s: &'a [u8], known: &mut HashMap<&'a [u8], i32>) -> i32 {
    if let Some(&moves) = known.get(s) {
        return moves;
    }
    // Erasing everything is always allowed.
    let mut most = 1;
    for len in 1..=s.len() / 2 {
        let (erased, rest) = s.split_at(len);
        if rest.starts_with(erased) {
            most = most.max(1 + most_moves(rest, known));
        }
    }
    known.insert(s, most);
    most
}
