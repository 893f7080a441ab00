// Expect: wrong_answer. The longest first piece can lead to a dead end.
impl Solution {
    pub fn min_valid_strings(words: Vec<String>, target: String) -> i32 {
        let (mut rest, mut pieces) = (&target[..], 0);
        while !rest.is_empty() {
            let shared = |w: &String| {
                w.bytes()
                    .zip(rest.bytes())
                    .take_while(|(a, b)| a == b)
                    .count()
            };
            match words.iter().map(shared).max() {
                Some(len) if len > 0 => rest = &rest[len..],
                _ => return -1,
            }
            pieces += 1;
        }
        pieces
    }
}
