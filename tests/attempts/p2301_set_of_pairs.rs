// Expect: accepted. A hash set of the mappings is quick enough for every window.
use std::collections::HashSet;

impl Solution {
    pub fn match_replacement(s: String, sub: String, mappings: Vec<Vec<char>>) -> bool {
        let pairs: HashSet<(char, char)> = mappings.iter().map(|pair| (pair[0], pair[1])).collect();
        (0..=s.len() - sub.len()).any(|start| {
            sub.chars()
                .zip(s[start..].chars())
                .all(|(old, new)| old == new || pairs.contains(&(old, new)))
        })
    }
}
