// Expect: wrong_answer. After a mismatch the prefix function tries only one shorter border.
impl Solution {
    pub fn shortest_palindrome(s: String) -> String {
        let joined: Vec<u8> = s.bytes().chain([b'#']).chain(s.bytes().rev()).collect();
        let mut table = vec![0; joined.len()];
        for i in 1..joined.len() {
            let mut len = table[i - 1];
            if len > 0 && joined[i] != joined[len] {
                len = table[len - 1];
            }
            table[i] = if joined[i] == joined[len] { len + 1 } else { 0 };
        }
        s[table[joined.len() - 1]..]
            .chars()
            .rev()
            .chain(s.chars())
            .collect()
    }
}
