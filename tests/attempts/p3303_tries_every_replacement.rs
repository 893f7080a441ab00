// Expect: time_limit. It searches once for each way to change a letter.
impl Solution {
    pub fn min_starting_index(s: String, pattern: String) -> i32 {
        let mut changed = pattern.into_bytes();
        let mut best = usize::MAX;
        for i in 0..changed.len() {
            let original = changed[i];
            for c in b'a'..=b'z' {
                changed[i] = c;
                if let Some(at) = s.find(std::str::from_utf8(&changed).unwrap()) {
                    best = best.min(at);
                }
            }
            changed[i] = original;
        }
        best as i32
    }
}
