//! The Z algorithm tells how far a piece can reach from each position. Any shorter
//! piece is valid too, so what remains is to cross the target in the fewest jumps.
//!
//! For k words of total length L, time O(L + kn), space O(L + n).

use crate::strings::z::match_lengths;

pub struct Solution;

impl Solution {
    pub fn min_valid_strings(words: Vec<String>, target: String) -> i32 {
        let mut longest = vec![0; target.len()];
        for word in &words {
            let lengths = match_lengths(target.as_bytes(), word.as_bytes());
            for (longest, len) in longest.iter_mut().zip(lengths) {
                *longest = len.max(*longest);
            }
        }
        // So many pieces reach `covered`, and one more would reach `furthest`.
        let (mut pieces, mut covered, mut furthest) = (0, 0, 0);
        for (start, len) in longest.into_iter().enumerate() {
            furthest = furthest.max(start + len);
            if furthest == start {
                return -1;
            }
            if covered == start {
                (pieces, covered) = (pieces + 1, furthest);
            }
        }
        pieces
    }
}
