// Expect: collision. Prefixes, suffixes and words are all compared by a fixed hash.
use std::collections::HashMap;

impl Solution {
    pub fn count_prefix_suffix_pairs(words: Vec<String>) -> i64 {
        let (base, m) = (131u128, (1u128 << 61) - 1);
        let mut count: HashMap<u128, i64> = HashMap::new();
        let mut pairs = 0;
        for w in words {
            let (mut front, mut back, mut pw) = (0, 0, 1);
            for (a, b) in w.bytes().zip(w.bytes().rev()) {
                front = (front * base + a as u128) % m;
                back = (back + b as u128 * pw) % m;
                pw = pw * base % m;
                if front == back {
                    pairs += count.get(&front).unwrap_or(&0);
                }
            }
            *count.entry(front).or_insert(0) += 1;
        }
        pairs
    }
}
