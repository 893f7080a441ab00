//! A window has at most one mismatch when its common prefix and its common
//! suffix with the pattern cover all but one letter. The Z function gives the
//! prefixes, and on the reversed strings the suffixes.
//!
//! Time O(n), space O(n).

use crate::strings::z::match_lengths;

pub struct Solution;

impl Solution {
    pub fn min_starting_index(s: String, pattern: String) -> i32 {
        let (mut s, mut pattern) = (s.into_bytes(), pattern.into_bytes());
        let prefixes = match_lengths(&s, &pattern);
        s.reverse();
        pattern.reverse();
        let suffixes = match_lengths(&s, &pattern);

        // Reversal turns the window at `start` into the one at `last - start`.
        let last = s.len() - pattern.len();
        let found =
            (0..=last).find(|&start| prefixes[start] + 1 + suffixes[last - start] >= pattern.len());
        found.map_or(-1, |start| start as i32)
    }
}
