//! Tries every position of the sentence, and takes the first match that stands
//! at the start of a word. The spaces before it give that word's number.
//!
//! Time O(nm) for a sentence of n letters and a search word of m, space O(1).

pub struct Solution;

impl Solution {
    pub fn is_prefix_of_word(sentence: String, search_word: String) -> i32 {
        for position in 0..sentence.len() {
            let (before, after) = sentence.split_at(position);
            if after.starts_with(&search_word) && (before.is_empty() || before.ends_with(' ')) {
                return before.matches(' ').count() as i32 + 1;
            }
        }
        -1
    }
}
