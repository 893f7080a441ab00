// Expect: time_limit. A prefix and a suffix are built letter by letter for every length.
impl Solution {
    pub fn longest_prefix(s: String) -> String {
        for len in (1..s.len()).rev() {
            let prefix: String = s.chars().take(len).collect();
            let suffix: String = s.chars().skip(s.len() - len).collect();
            if prefix == suffix {
                return prefix;
            }
        }
        String::new()
    }
}
