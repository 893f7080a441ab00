//! The pattern is matched greedily as a subsequence, and every letter passed over
//! must be a small one.
//!
//! Time O(L) for queries of L letters in all, space O(1) beyond the answer.

pub struct Solution;

impl Solution {
    pub fn camel_match(queries: Vec<String>, pattern: String) -> Vec<bool> {
        let fits = |query: &String| {
            let mut wanted = pattern.bytes().peekable();
            let is_allowed =
                |letter: u8| wanted.next_if_eq(&letter).is_some() || letter.is_ascii_lowercase();
            query.bytes().all(is_allowed) && wanted.next().is_none()
        };
        queries.iter().map(fits).collect()
    }
}
