//! Taking the shortest chunk that both ends share never loses. Finding it costs
//! time in proportion to its length, and that much is then cut off.
//!
//! Time O(n), space O(log n).

use crate::strings::overlap::shortest_overlap;

pub struct Solution;

impl Solution {
    pub fn longest_decomposition(text: String) -> i32 {
        let mut rest = text.as_bytes();
        let mut chunks = 0;
        while let Some(len) = shortest_overlap(rest, &rest[..rest.len() / 2]) {
            rest = &rest[len..rest.len() - len];
            chunks += 2;
        }
        chunks + i32::from(!rest.is_empty())
    }
}
