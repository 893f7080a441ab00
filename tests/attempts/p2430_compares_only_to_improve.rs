// Expect: accepted. Compares slices only where that could improve the answer.
impl Solution {
    pub fn delete_string(s: String) -> i32 {
        let n = s.len();
        let mut best = vec![1; n + 1];
        for i in (0..n).rev() {
            for k in 1..=(n - i) / 2 {
                if best[i + k] + 1 > best[i] && s[i..i + k] == s[i + k..i + 2 * k] {
                    best[i] = best[i + k] + 1;
                }
            }
        }
        best[0]
    }
}
