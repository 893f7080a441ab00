//! Test every word against each one before it.
//!
//! For n words of total length L, time O(nL), space O(1).

pub struct Solution;

impl Solution {
    pub fn count_prefix_suffix_pairs(words: Vec<String>) -> i64 {
        let mut pairs = 0;
        for (j, word) in words.iter().enumerate() {
            for earlier in &words[..j] {
                if word.starts_with(earlier) && word.ends_with(earlier) {
                    pairs += 1;
                }
            }
        }
        pairs
    }
}
