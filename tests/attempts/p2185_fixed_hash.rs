// Expect: collision. Prefixes are compared by a fixed hash alone.
impl Solution {
    pub fn prefix_count(words: Vec<String>, pref: String) -> i32 {
        let target = hash(pref.as_bytes());
        words
            .iter()
            .filter(|w| w.len() >= pref.len() && hash(&w.as_bytes()[..pref.len()]) == target)
            .count() as i32
    }
}

fn hash(s: &[u8]) -> u64 {
    s.iter()
        .fold(0, |h, &c| (h * 53 + c as u64) % 1_000_000_009)
}
