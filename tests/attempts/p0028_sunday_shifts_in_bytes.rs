// Expect: wrong_answer. A shift of 256 is stored as 0, which here means that the letter is absent.
impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let (text, pattern) = (haystack.as_bytes(), needle.as_bytes());
        let mut shifts = [0u8; 256];
        for (i, &letter) in pattern.iter().enumerate() {
            shifts[letter as usize] = (pattern.len() - i) as u8;
        }
        let mut start = 0;
        while !text[start..].starts_with(pattern) {
            let Some(&next) = text.get(start + pattern.len()) else {
                return -1;
            };
            start += match shifts[next as usize] {
                0 => pattern.len() + 1,
                shift => shift as usize,
            };
        }
        start as i32
    }
}
