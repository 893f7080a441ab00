// Expect: collision. Words are looked up by a fixed hash and never compared.
use std::collections::{BTreeMap, HashMap};

impl Solution {
    pub fn minimum_cost(target: String, words: Vec<String>, costs: Vec<i32>) -> i32 {
        let (base, m) = (13_331u128, (1u128 << 61) - 1);
        let mut by_len: BTreeMap<usize, HashMap<u128, i32>> = BTreeMap::new();
        for (w, c) in words.iter().zip(costs) {
            let h = w.bytes().fold(0, |h, b| (h * base + b as u128) % m);
            let least = by_len.entry(w.len()).or_default().entry(h).or_insert(c);
            *least = c.min(*least);
        }
        let (mut h, mut pw, mut dp) = (vec![0], vec![1], vec![Some(0)]);
        for (i, b) in (1..).zip(target.bytes()) {
            h.push((h[i - 1] * base + b as u128) % m);
            pw.push(pw[i - 1] * base % m);
            let options = by_len.range(..=i).filter_map(|(&l, costs)| {
                Some(dp[i - l]? + costs.get(&((h[i] + (m - h[i - l]) * pw[l]) % m))?)
            });
            dp.push(options.min());
        }
        dp[target.len()].unwrap_or(-1)
    }
}
