// Expect: time_limit. The walk from each position is quadratic in the target.
use std::collections::HashMap;

impl Solution {
    pub fn min_valid_strings(words: Vec<String>, target: String) -> i32 {
        let mut next: HashMap<(usize, u8), usize> = HashMap::new();
        for w in &words {
            let mut node = 0;
            for b in w.bytes() {
                let fresh = next.len() + 1;
                node = *next.entry((node, b)).or_insert(fresh);
            }
        }
        let t = target.as_bytes();
        let mut dp = vec![1 << 30; t.len() + 1];
        dp[0] = 0;
        for i in 0..t.len() {
            let mut node = 0;
            for j in i..t.len() {
                let Some(&child) = next.get(&(node, t[j])) else {
                    break;
                };
                node = child;
                dp[j + 1] = dp[j + 1].min(dp[i] + 1);
            }
        }
        if dp[t.len()] == 1 << 30 {
            -1
        } else {
            dp[t.len()]
        }
    }
}
