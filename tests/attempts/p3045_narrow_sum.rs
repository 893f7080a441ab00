// Expect: wrong_answer. The pairs are added up in 32 bits.
use std::collections::HashMap;

impl Solution {
    pub fn count_prefix_suffix_pairs(words: Vec<String>) -> i64 {
        let mut next = HashMap::new();
        let mut ends = vec![0; 500_001];
        let mut pairs: i32 = 0;
        for w in words {
            let mut node = 0;
            for key in w.bytes().zip(w.bytes().rev()) {
                let fresh = next.len() + 1;
                node = *next.entry((node, key)).or_insert(fresh);
                pairs += ends[node];
            }
            ends[node] += 1;
        }
        pairs as i64
    }
}
