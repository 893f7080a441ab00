//! Taking the shortest chunk that both ends share never loses, so a chunk grows
//! only until the two ends agree.
//!
//! Time O(n^2), space O(1).

pub struct Solution;

impl Solution {
    pub fn longest_decomposition(text: String) -> i32 {
        let mut rest = text.as_bytes();
        let mut chunks = 0;
        while let Some(len) = (1..=rest.len() / 2).find(|&len| rest.ends_with(&rest[..len])) {
            rest = &rest[len..rest.len() - len];
            chunks += 2;
        }
        chunks + i32::from(!rest.is_empty())
    }
}
