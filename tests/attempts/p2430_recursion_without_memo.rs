// Expect: time_limit. It is exponential on a run of one letter that ends in another.
impl Solution {
    pub fn delete_string(s: String) -> i32 {
        if s.bytes().all(|c| c == s.as_bytes()[0]) {
            return s.len() as i32;
        }
        let cuts = (1..=s.len() / 2).filter(|&k| s[..k] == s[k..2 * k]);
        1 + cuts
            .map(|k| Self::delete_string(s[k..].to_string()))
            .max()
            .unwrap_or(0)
    }
}
