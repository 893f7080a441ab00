// Expect: time_limit. Trying every pair is quadratic in the number of words.
impl Solution {
    pub fn count_prefix_suffix_pairs(words: Vec<String>) -> i64 {
        let mut pairs = 0;
        for (j, b) in words.iter().enumerate() {
            for a in &words[..j] {
                if b.starts_with(a) && b.ends_with(a) {
                    pairs += 1;
                }
            }
        }
        pairs
    }
}
