//! Search for each word in every longer one.
//!
//! For n words of total length L, time O(nL), and space O(1) besides the answer.

pub struct Solution;

impl Solution {
    pub fn string_matching(words: Vec<String>) -> Vec<String> {
        let is_inside_another = |word: &&String| {
            let mut longer = words.iter().filter(|other| other.len() > word.len());
            longer.any(|other| other.contains(word.as_str()))
        };
        words.iter().filter(is_inside_another).cloned().collect()
    }
}
