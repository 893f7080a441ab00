// Expect: wrong_answer. Counts a middle chunk even when it is empty.
impl Solution {
    pub fn longest_decomposition(text: String) -> i32 {
        let n = text.len();
        let mut start = 0;
        let mut pairs = 0;
        for end in 1..=n / 2 {
            if text[start..end] == text[n - end..n - start] {
                pairs += 1;
                start = end;
            }
        }
        pairs * 2 + 1
    }
}
