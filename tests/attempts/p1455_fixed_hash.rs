// Expect: collision. Prefixes are compared by a fixed hash alone.
impl Solution {
    pub fn is_prefix_of_word(sentence: String, search_word: String) -> i32 {
        let m = search_word.len();
        let target = hash(search_word.as_bytes());
        sentence
            .split(' ')
            .position(|w| w.len() >= m && hash(&w.as_bytes()[..m]) == target)
            .map_or(-1, |i| i as i32 + 1)
    }
}

fn hash(s: &[u8]) -> u64 {
    s.iter()
        .fold(0, |h, &c| (h * 31 + c as u64) % 1_000_000_007)
}
