// Expect: wrong_answer. Nothing separates the string from its reversal.
impl Solution {
    pub fn shortest_palindrome(s: String) -> String {
        if s.is_empty() {
            return s;
        }
        let t: Vec<u8> = s.bytes().chain(s.bytes().rev()).collect();
        let mut f = vec![0; t.len()];
        for i in 1..t.len() {
            let mut k = f[i - 1];
            while k > 0 && t[k] != t[i] {
                k = f[k - 1];
            }
            f[i] = if t[k] == t[i] { k + 1 } else { 0 };
        }
        let keep = f[t.len() - 1].min(s.len());
        s[keep..].chars().rev().collect::<String>() + &s
    }
}
