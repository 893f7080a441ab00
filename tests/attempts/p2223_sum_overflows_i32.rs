// Expect: wrong_answer. The sum overflows `i32`.
impl Solution {
    pub fn sum_scores(s: String) -> i64 {
        let s = s.as_bytes();
        let n = s.len();
        let mut z = vec![0i32; n];
        let (mut l, mut r) = (0, 0);
        for i in 1..n {
            let mut k = if i < r { (z[i - l] as usize).min(r - i) } else { 0 };
            while i + k < n && s[k] == s[i + k] {
                k += 1;
            }
            z[i] = k as i32;
            if i + k > r {
                l = i;
                r = i + k;
            }
        }
        z.iter().sum::<i32>() as i64 + n as i64
    }
}
