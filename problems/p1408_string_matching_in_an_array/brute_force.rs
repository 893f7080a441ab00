//! Compare each word with every other, at every place where it could start.
//!
//! For n words of up to m letters, time O(n^2 m^2), space O(1) besides the answer.

pub struct Solution;

impl Solution {
    pub fn string_matching(words: Vec<String>) -> Vec<String> {
        let mut found = Vec::new();
        for word in &words {
            let holds_it = |other: &str| (0..other.len()).any(|at| other[at..].starts_with(word));
            if words.iter().any(|other| other != word && holds_it(other)) {
                found.push(word.clone());
            }
        }
        found
    }
}
