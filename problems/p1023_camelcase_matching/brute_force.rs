//! Allows every way of making the query: each of its letters either comes from
//! the pattern, or is a small letter that was inserted.
//!
//! Time O(Lm) for queries of L letters in all and a pattern of m, space O(m).

pub struct Solution;

impl Solution {
    pub fn camel_match(queries: Vec<String>, pattern: String) -> Vec<bool> {
        let pattern = pattern.as_bytes();
        let fits = |query: &String| {
            // `made[len]` says that `pattern[..len]` can become the query read so far.
            let mut made = vec![false; pattern.len() + 1];
            made[0] = true;
            for letter in query.bytes() {
                let inserted = |len: usize| made[len] && letter.is_ascii_lowercase();
                let copied = |len: usize| len > 0 && made[len - 1] && pattern[len - 1] == letter;
                made = (0..made.len())
                    .map(|len| inserted(len) || copied(len))
                    .collect();
            }
            made[pattern.len()]
        };
        queries.iter().map(fits).collect()
    }
}
