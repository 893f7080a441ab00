// Expect: time_limit. Every suffix is copied and compared from its start, unless all letters are equal.
impl Solution {
    pub fn sum_scores(s: String) -> i64 {
        let n = s.len() as i64;
        if s.bytes().all(|letter| letter == s.as_bytes()[0]) {
            return n * (n + 1) / 2;
        }
        let mut sum = 0;
        for start in 0..s.len() {
            let suffix: String = s.chars().skip(start).collect();
            sum += suffix
                .chars()
                .zip(s.chars())
                .take_while(|(a, b)| a == b)
                .count() as i64;
        }
        sum
    }
}
