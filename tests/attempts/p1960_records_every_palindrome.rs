// Expect: time_limit. Every odd palindrome is visited and entered in a map.
use std::collections::HashMap;

impl Solution {
    pub fn max_product(s: String) -> i64 {
        let (s, n) = (s.as_bytes(), s.len());
        let (mut ending, mut starting) = (HashMap::new(), HashMap::new());
        for i in 0..n {
            for r in (0..=i.min(n - 1 - i)).take_while(|r| s[i - r] == s[i + r]) {
                ending.entry(i + r).or_insert(2 * r as i64 + 1);
                starting.insert(i - r, 2 * r as i64 + 1);
            }
        }
        let (mut before, mut best) = (1, 1);
        for cut in 1..n {
            before = before.max(ending[&(cut - 1)]);
            best = best.max(before * starting[&cut]);
        }
        best
    }
}
