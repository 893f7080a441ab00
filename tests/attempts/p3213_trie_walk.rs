// Expect: time_limit. A long run of one letter makes the walk from each position quadratic.
use std::collections::HashMap;

impl Solution {
    pub fn minimum_cost(target: String, words: Vec<String>, costs: Vec<i32>) -> i32 {
        const INF: i32 = 1_000_000_000;
        let mut next: HashMap<(usize, u8), usize> = HashMap::new();
        let mut cost = vec![INF];
        for (w, c) in words.iter().zip(costs) {
            let mut node = 0;
            for b in w.bytes() {
                node = *next.entry((node, b)).or_insert_with(|| {
                    cost.push(INF);
                    cost.len() - 1
                });
            }
            cost[node] = cost[node].min(c);
        }
        let t = target.as_bytes();
        let mut dp = vec![INF; t.len() + 1];
        dp[0] = 0;
        for i in 0..t.len() {
            let mut node = 0;
            for j in i..t.len() {
                let Some(&child) = next.get(&(node, t[j])) else {
                    break;
                };
                node = child;
                dp[j + 1] = dp[j + 1].min(dp[i] + cost[node]);
            }
        }
        if dp[t.len()] == INF { -1 } else { dp[t.len()] }
    }
}
