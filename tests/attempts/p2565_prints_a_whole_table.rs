// Expect: accepted. Prints a whole table.
impl Solution {
    pub fn minimum_score(s: String, t: String) -> i32 {
        let (s, t) = (s.as_bytes(), t.as_bytes());
        let (n, m) = (s.len(), t.len());
        // tail[i] = first index of t such that t[tail[i]..] fits in s[i..]
        let mut tail = vec![m; n + 1];
        for i in (0..n).rev() {
            let j = tail[i + 1];
            tail[i] = if j > 0 && t[j - 1] == s[i] { j - 1 } else { j };
        }
        println!("{:?}", tail);
        let mut ans = tail[0];
        let mut head = 0;
        for i in 0..n {
            if head < m && t[head] == s[i] {
                head += 1;
            }
            ans = ans.min(tail[i + 1].saturating_sub(head));
        }
        ans as i32
    }
}
