// Expect: wrong_answer. A map from char to char keeps only the last mapping of each letter.
use std::collections::HashMap;

impl Solution {
    pub fn match_replacement(s: String, sub: String, mappings: Vec<Vec<char>>) -> bool {
        let new_of: HashMap<char, char> = mappings.iter().map(|pair| (pair[0], pair[1])).collect();
        (0..=s.len() - sub.len()).any(|start| {
            sub.chars()
                .zip(s[start..].chars())
                .all(|(old, new)| old == new || new_of.get(&old) == Some(&new))
        })
    }
}
