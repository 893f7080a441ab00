//! Writes out every prefix of every word, and counts those that equal `pref`.
//! A word has one prefix of each length, so it is counted at most once.
//!
//! Time O(L) for words of L letters in all, space O(1).

pub struct Solution;

impl Solution {
    pub fn prefix_count(words: Vec<String>, pref: String) -> i32 {
        let mut count = 0;
        for word in &words {
            for len in 1..=word.len() {
                if word[..len] == pref {
                    count += 1;
                }
            }
        }
        count
    }
}
