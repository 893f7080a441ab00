// Expect: wrong_answer. A later copy of a word replaces a cheaper one.
use std::collections::{BTreeSet, HashMap};

impl Solution {
    pub fn minimum_cost(target: String, words: Vec<String>, costs: Vec<i32>) -> i32 {
        let cost: HashMap<&str, i32> = words.iter().map(|w| w.as_str()).zip(costs).collect();
        let lens: BTreeSet<usize> = words.iter().map(|w| w.len()).collect();
        let mut dp = vec![Some(0)];
        for i in 1..=target.len() {
            let options = lens
                .range(..=i)
                .filter_map(|&l| Some(dp[i - l]? + cost.get(&target[i - l..i])?));
            dp.push(options.min());
        }
        dp[target.len()].unwrap_or(-1)
    }
}
