// Expect: time_limit. Recurses into every border, which is exponential.
impl Solution {
    pub fn longest_decomposition(text: String) -> i32 {
        fn best(t: &[u8]) -> i32 {
            let n = t.len();
            if n == 0 {
                return 0;
            }
            let mut res = 1;
            for k in 1..=n / 2 {
                if t[..k] == t[n - k..] {
                    res = res.max(2 + best(&t[k..n - k]));
                }
            }
            res
        }
        best(text.as_bytes())
    }
}
