//! Read a word from both ends at once, as pairs of letters. One word starts and
//! ends another exactly when its pairs start the other's, so one trie finds both.
//!
//! Expected time and space linear in the total length.

use crate::strings::trie::Trie;

pub struct Solution;

impl Solution {
    pub fn count_prefix_suffix_pairs(words: Vec<String>) -> i64 {
        count_pairs(&words) as i64
    }
}

fn count_pairs(words: &[String]) -> usize {
    let mut earlier = Trie::new();
    let mut pairs = 0;
    for word in words {
        let both_ends: Vec<(u8, u8)> = word.bytes().zip(word.bytes().rev()).collect();
        for prefix in earlier.walk(&both_ends) {
            pairs += earlier.word_count(prefix);
        }
        earlier.insert(&both_ends);
    }
    pairs
}
