//! A trie of the earlier words finds those that start this one. Such a word also
//! ends it when the suffix of its length is a prefix, which the Z function tells.
//!
//! Expected time and space linear in the total length.

use crate::strings::trie::Trie;
use crate::strings::z::z_function;

pub struct Solution;

impl Solution {
    pub fn count_prefix_suffix_pairs(words: Vec<String>) -> i64 {
        count_pairs(&words) as i64
    }
}

fn count_pairs(words: &[String]) -> usize {
    let mut earlier = Trie::new();
    let mut pairs = 0;
    for word in words.iter().map(String::as_bytes) {
        let z = z_function(word);
        for (len, prefix) in earlier.walk(word).enumerate().skip(1) {
            if z[word.len() - len] == len {
                pairs += earlier.word_count(prefix);
            }
        }
        earlier.insert(word);
    }
    pairs
}
