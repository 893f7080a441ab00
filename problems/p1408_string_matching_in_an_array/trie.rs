//! A walk down a trie of the words passes every word that starts where the walk
//! does. Each word finds itself once, so a second visit comes from another word.
//!
//! For words of up to m letters and L in all, expected time O(Lm), space O(L).

use crate::strings::trie::Trie;

pub struct Solution;

impl Solution {
    pub fn string_matching(words: Vec<String>) -> Vec<String> {
        let mut trie = Trie::new();
        let mut nodes = Vec::new();
        for word in &words {
            nodes.push(trie.insert(word.as_bytes()));
        }
        let mut visits = vec![0; trie.state_count()];
        for word in &words {
            for start in 0..word.len() {
                for node in trie.walk(&word.as_bytes()[start..]) {
                    visits[node] += 1;
                }
            }
        }
        let placed = words.into_iter().zip(nodes);
        placed
            .filter_map(|(word, node)| (visits[node] > 1).then_some(word))
            .collect()
    }
}
