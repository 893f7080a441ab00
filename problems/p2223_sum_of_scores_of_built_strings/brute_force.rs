//! Compare each suffix with `s`, letter by letter, until they differ.
//!
//! Time O(n^2), space O(1).

pub struct Solution;

impl Solution {
    pub fn sum_scores(s: String) -> i64 {
        let s = s.as_bytes();
        let mut sum = 0;
        for start in 0..s.len() {
            let mut score = 0;
            while start + score < s.len() && s[start + score] == s[score] {
                score += 1;
            }
            sum += score as i64;
        }
        sum
    }
}
