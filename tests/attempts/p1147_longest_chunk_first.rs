// Expect: wrong_answer. The longest shared chunk is taken, where the shortest is best.
impl Solution {
    pub fn longest_decomposition(text: String) -> i32 {
        let n = text.len();
        match (1..=n / 2).rfind(|&len| text[..len] == text[n - len..]) {
            Some(len) => 2 + Self::longest_decomposition(text[len..n - len].to_string()),
            None => (n > 0) as i32,
        }
    }
}
