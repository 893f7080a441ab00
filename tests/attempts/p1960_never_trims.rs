// Expect: wrong_answer. Only the longest palindrome around each centre is considered.
impl Solution {
    pub fn max_product(s: String) -> i64 {
        let (s, n) = (s.as_bytes(), s.len());
        let mut radius = vec![0; n];
        let mut leader = 0;
        for i in 1..n {
            let reach = leader + radius[leader];
            let mut r = if i < reach {
                radius[2 * leader - i].min(reach - i)
            } else {
                0
            };
            while r < i && i + r + 1 < n && s[i - r - 1] == s[i + r + 1] {
                r += 1;
            }
            radius[i] = r;
            if i + r > reach {
                leader = i;
            }
        }
        let (mut ending, mut starting) = (vec![1i64; n], vec![1i64; n]);
        for (i, &r) in radius.iter().enumerate() {
            ending[i + r] = ending[i + r].max(2 * r as i64 + 1);
            starting[i - r] = starting[i - r].max(2 * r as i64 + 1);
        }
        let (mut before, mut best) = (1, 1);
        for cut in 1..n {
            before = before.max(ending[cut - 1]);
            best = best.max(before * starting[cut]);
        }
        best
    }
}
