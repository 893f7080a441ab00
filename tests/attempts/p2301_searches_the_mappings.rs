// Expect: time_limit. Every comparison gathers its options from the whole list of mappings.
use std::collections::HashSet;

impl Solution {
    pub fn match_replacement(s: String, sub: String, mappings: Vec<Vec<char>>) -> bool {
        let fits = |(old, new): (char, char)| {
            let own = mappings.iter().filter(|pair| pair[0] == old);
            let options: HashSet<char> = own.map(|pair| pair[1]).collect();
            old == new || options.contains(&new)
        };
        (0..=s.len() - sub.len()).any(|start| sub.chars().zip(s[start..].chars()).all(fits))
    }
}
