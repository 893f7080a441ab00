//! A match can only start where a word does, so each word is tested once and
//! no searcher is needed.
//!
//! Time O(n), space O(1).

pub struct Solution;

impl Solution {
    pub fn is_prefix_of_word(sentence: String, search_word: String) -> i32 {
        let found = sentence
            .split(' ')
            .position(|word| word.starts_with(&search_word));
        found.map_or(-1, |index| index as i32 + 1)
    }
}
