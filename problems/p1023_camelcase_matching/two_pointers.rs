//! The pattern is matched greedily as a subsequence, and every letter passed over
//! must be a small one.
//!
//! Time O(L) for queries of L letters in all, space O(1) beyond the answer.

pub struct Solution;

impl Solution {
    pub fn camel_match(queries: Vec<String>, pattern: String) -> Vec<bool> {
        queries
            .iter()
            .map(|query| fits(query.as_bytes(), pattern.as_bytes()))
            .collect()
    }
}

fn fits(query: &[u8], pattern: &[u8]) -> bool {
    let mut matched = 0;
    for letter in query {
        if pattern.get(matched) == Some(letter) {
            matched += 1;
        } else if letter.is_ascii_uppercase() {
            return false;
        }
    }
    matched == pattern.len()
}
