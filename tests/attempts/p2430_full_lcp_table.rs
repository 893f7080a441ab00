// Expect: accepted. A full LCP table of 128 MB.
impl Solution {
    pub fn delete_string(s: String) -> i32 {
        let s = s.as_bytes();
        let n = s.len();
        let mut lcp = vec![vec![0usize; n + 1]; n + 1];
        for i in (0..n).rev() {
            for j in (0..n).rev() {
                if s[i] == s[j] {
                    lcp[i][j] = lcp[i + 1][j + 1] + 1;
                }
            }
        }
        let mut f = vec![1; n];
        for i in (0..n).rev() {
            for k in 1..=(n - i) / 2 {
                if lcp[i][i + k] >= k {
                    f[i] = f[i].max(f[i + k] + 1);
                }
            }
        }
        f[0]
    }
}
