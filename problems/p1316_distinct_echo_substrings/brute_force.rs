//! Compare the halves of every substring of even length, and put the echoes in a set.
//!
//! Expected time O(n^3), space O(n).

use std::collections::HashSet;

pub struct Solution;

impl Solution {
    pub fn distinct_echo_substrings(text: String) -> i32 {
        let mut echoes = HashSet::new();
        for half in 1..=text.len() / 2 {
            for substring in text.as_bytes().windows(2 * half) {
                if substring[..half] == substring[half..] {
                    echoes.insert(substring);
                }
            }
        }
        echoes.len() as i32
    }
}
