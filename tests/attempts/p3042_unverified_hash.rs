// Expect: collision. Ten letters are enough to fool a 30-bit hash.
fn hash(w: &str) -> u64 {
    w.bytes()
        .fold(0, |h, c| (h * 131 + c as u64) % 1_000_000_007)
}

impl Solution {
    pub fn count_prefix_suffix_pairs(words: Vec<String>) -> i32 {
        let mut pairs = 0;
        for (j, b) in words.iter().enumerate() {
            for a in words[..j].iter().filter(|a| a.len() <= b.len()) {
                if hash(a) == hash(&b[..a.len()]) && hash(a) == hash(&b[b.len() - a.len()..]) {
                    pairs += 1;
                }
            }
        }
        pairs
    }
}
