//! With the positions of each letter of `s` listed, a word jumps from match to
//! match by binary search and never reads the letters between.
//!
//! Time O(n + L log n) for words of L letters in all, space O(n).

use crate::strings::subsequence::SubsequenceIndex;

pub struct Solution;

impl Solution {
    pub fn num_matching_subseq(s: String, words: Vec<String>) -> i32 {
        let index = SubsequenceIndex::new(s.as_bytes());
        let matching = words
            .iter()
            .filter(|word| index.has_subsequence(word.as_bytes()));
        matching.count() as i32
    }
}
