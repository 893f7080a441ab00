//! With a single prefix to look for, testing each word is the best there is.
//!
//! Time O(nm) for n words and a prefix of m letters, space O(1).

pub struct Solution;

impl Solution {
    pub fn prefix_count(words: Vec<String>, pref: String) -> i32 {
        words.iter().filter(|word| word.starts_with(&pref)).count() as i32
    }
}
