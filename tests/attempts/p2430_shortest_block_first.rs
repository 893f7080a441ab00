// Expect: wrong_answer. The shortest deletion can lead to a dead end.
impl Solution {
    pub fn delete_string(s: String) -> i32 {
        let (mut rest, mut moves) = (&s[..], 1);
        while let Some(k) = (1..=rest.len() / 2).find(|&k| rest[..k] == rest[k..2 * k]) {
            rest = &rest[k..];
            moves += 1;
        }
        moves
    }
}
