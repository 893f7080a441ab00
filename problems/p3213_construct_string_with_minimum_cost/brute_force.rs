//! Try every word that the target can start with, and then the cheapest spelling
//! of the rest. Working from the end means that the rest is always solved already.
//!
//! For words of total length L, time O(nL), space O(n).

pub struct Solution;

impl Solution {
    pub fn minimum_cost(target: String, words: Vec<String>, costs: Vec<i32>) -> i32 {
        // Entry `start` is the least cost of target[start..], if it can be spelled.
        let mut rest = vec![Some(0); target.len() + 1];
        for start in (0..target.len()).rev() {
            let priced = words.iter().zip(&costs);
            rest[start] = priced
                .filter(|(word, _)| target[start..].starts_with(*word))
                .filter_map(|(word, cost)| Some(cost + rest[start + word.len()]?))
                .min();
        }
        rest[0].unwrap_or(-1)
    }
}
