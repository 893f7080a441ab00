//! Makes every move from every string reached, `k` times over, and keeps count
//! of the ways to each string.
//!
//! Time O(k n^3), space O(n^2).

use std::collections::HashMap;

pub struct Solution;

impl Solution {
    pub fn number_of_ways(s: String, t: String, k: i64) -> i32 {
        let mut ways = HashMap::from([(s, 1)]);
        for _ in 0..k {
            let mut next = HashMap::new();
            for (string, count) in ways {
                for cut in 1..string.len() {
                    let (front, back) = string.split_at(cut);
                    let total = next.entry([back, front].concat()).or_insert(0);
                    *total = (*total + count) % 1_000_000_007;
                }
            }
            ways = next;
        }
        ways.get(&t).copied().unwrap_or(0)
    }
}
