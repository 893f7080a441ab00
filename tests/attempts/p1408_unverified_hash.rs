// Expect: collision. A window with the hash of a word is taken for the word.
fn hash(w: &[u8]) -> u64 {
    w.iter()
        .fold(0, |h, &c| (h * 31 + c as u64) % 1_000_000_007)
}

impl Solution {
    pub fn string_matching(words: Vec<String>) -> Vec<String> {
        let inside = |a: &str, b: &str| {
            a.len() < b.len()
                && b.as_bytes()
                    .windows(a.len())
                    .any(|w| hash(w) == hash(a.as_bytes()))
        };
        words
            .iter()
            .filter(|a| words.iter().any(|b| inside(a, b)))
            .cloned()
            .collect()
    }
}
