// Expect: time_limit. Each of up to 30,000 lengths fills a set with its windows.
use std::collections::HashSet;

impl Solution {
    pub fn longest_dup_substring(s: String) -> String {
        let mut best = "";
        for len in 1..s.len() {
            let mut seen = HashSet::new();
            match (0..=s.len() - len)
                .map(|i| &s[i..i + len])
                .find(|w| !seen.insert(*w))
            {
                Some(w) => best = w,
                None => break,
            }
        }
        best.to_string()
    }
}
