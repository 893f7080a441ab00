// Expect: runtime_error. Sunday looks for a letter after the last window.
impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let text = haystack.as_bytes();
        let m = needle.len();
        let mut jump = [m + 1; 26];
        for (i, c) in needle.bytes().enumerate() {
            jump[(c - b'a') as usize] = m - i;
        }
        let mut pos = 0;
        while pos + m <= text.len() {
            if text[pos..].starts_with(needle.as_bytes()) {
                return pos as i32;
            }
            pos += jump[(text[pos + m] - b'a') as usize];
        }
        -1
    }
}
