// Expect: wrong_answer. After a mismatch the border shrinks by one, though that need not be a border.
impl Solution {
    pub fn longest_prefix(s: String) -> String {
        let (letters, mut len) = (s.as_bytes(), 0);
        for &letter in &letters[1..] {
            while len > 0 && letters[len] != letter {
                len -= 1;
            }
            len += (letters[len] == letter) as usize;
        }
        s[..len].to_string()
    }
}
