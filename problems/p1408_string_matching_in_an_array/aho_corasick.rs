//! Join the words with spaces and count all of them in that text at once. Each
//! finds itself, so a second occurrence lies inside another word.
//!
//! Time and space linear in the total length.

use crate::strings::aho_corasick::AhoCorasick;

pub struct Solution;

impl Solution {
    pub fn string_matching(words: Vec<String>) -> Vec<String> {
        let counts = AhoCorasick::new(&words).occurrences(words.join(" ").as_bytes());
        let counted = words.into_iter().zip(counts);
        counted
            .filter_map(|(word, count)| (count > 1).then_some(word))
            .collect()
    }
}
