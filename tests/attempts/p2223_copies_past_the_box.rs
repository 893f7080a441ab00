// Expect: wrong_answer. A copied score is cut off at the end of the string, not of the box.
impl Solution {
    pub fn sum_scores(s: String) -> i64 {
        let (s, n) = (s.as_bytes(), s.len());
        let mut z = vec![0; n];
        let (mut left, mut right) = (0, 0);
        for i in 1..n {
            if i < right {
                z[i] = z[i - left].min(n - i);
            }
            while i + z[i] < n && s[z[i]] == s[i + z[i]] {
                z[i] += 1;
            }
            if i + z[i] > right {
                (left, right) = (i, i + z[i]);
            }
        }
        (n + z.iter().sum::<usize>()) as i64
    }
}
