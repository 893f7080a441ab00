// Expect: time_limit. Each letter is fetched by walking the text from its start.
use std::collections::HashSet;

impl Solution {
    pub fn distinct_echo_substrings(text: String) -> i32 {
        let mut seen = HashSet::new();
        for half in 1..=text.len() / 2 {
            for i in 0..=text.len() - 2 * half {
                if (i..i + half).all(|j| text.chars().nth(j) == text.chars().nth(j + half)) {
                    seen.insert(&text[i..i + half]);
                }
            }
        }
        seen.len() as i32
    }
}
