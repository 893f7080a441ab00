// Expect: accepted. Each border of each prefix adds one to the score of one suffix.
impl Solution {
    pub fn sum_scores(s: String) -> i64 {
        let s = s.as_bytes();
        let mut longest = vec![0; s.len() + 1];
        let mut count = vec![0i64; s.len() + 1];
        for end in 1..=s.len() {
            let mut len = longest[end - 1];
            while len > 0 && s[len] != s[end - 1] {
                len = longest[len];
            }
            longest[end] = len + (end > 1 && s[len] == s[end - 1]) as usize;
            count[end] = count[longest[end]] + 1;
        }
        count.iter().sum()
    }
}
