//! List every odd palindrome, and try every pair that does not overlap.
//!
//! Time O(n^4), space O(n^2).

pub struct Solution;

impl Solution {
    pub fn max_product(s: String) -> i64 {
        let mut palindromes = Vec::new();
        for start in 0..s.len() {
            for end in (start + 1..=s.len()).step_by(2) {
                let piece = &s[start..end];
                if piece.bytes().eq(piece.bytes().rev()) {
                    palindromes.push(start..end);
                }
            }
        }

        let mut best = 0;
        for left in &palindromes {
            for right in &palindromes {
                if left.end <= right.start {
                    best = best.max(left.len() as i64 * right.len() as i64);
                }
            }
        }
        best
    }
}
