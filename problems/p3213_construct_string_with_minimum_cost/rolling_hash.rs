//! Words of total length L have only O(sqrt L) different lengths. At each position
//! of the target, hash the piece of each such length and look up its price.
//!
//! Time O(L log L + n sqrt L), space O(L + n). Wrong with probability below
//! nL / 2^59.

use std::collections::BTreeMap;

use crate::strings::rolling_hash::prefix_hashes;

pub struct Solution;

impl Solution {
    pub fn minimum_cost(target: String, words: Vec<String>, costs: Vec<i32>) -> i32 {
        // For each length, the least cost of each word, by its hash.
        let mut prices: BTreeMap<usize, BTreeMap<u64, i32>> = BTreeMap::new();
        for (word, cost) in words.iter().zip(costs) {
            let hash = prefix_hashes(word.as_bytes()).hash(..);
            let least = prices
                .entry(word.len())
                .or_default()
                .entry(hash)
                .or_insert(cost);
            *least = cost.min(*least);
        }

        let hashes = prefix_hashes(target.as_bytes());
        // Entry `end` is the least cost of target[..end], if it can be spelled.
        let mut best = vec![Some(0); target.len() + 1];
        for end in 1..=target.len() {
            let totals = prices.range(..=end).filter_map(|(len, by_hash)| {
                let before = best[end - len]?;
                let cost = by_hash.get(&hashes.hash(end - len..end))?;
                Some(before + i64::from(*cost))
            });
            best[end] = totals.min();
        }
        best[target.len()].unwrap_or(-1) as i32
    }
}
