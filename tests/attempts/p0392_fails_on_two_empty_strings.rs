// Expect: wrong_answer. Fails on two empty strings.
impl Solution {
    pub fn is_subsequence(s: String, t: String) -> bool {
        let mut want = s.chars().peekable();
        for c in t.chars() {
            want.next_if_eq(&c);
            if want.peek().is_none() {
                return true;
            }
        }
        false
    }
}
