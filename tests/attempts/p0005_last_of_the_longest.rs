// Expect: accepted. Any longest palindrome is right, and cubic time fits these limits.
impl Solution {
    pub fn longest_palindrome(s: String) -> String {
        for len in (1..=s.len()).rev() {
            let mut windows = s.as_bytes().windows(len);
            if let Some(window) = windows.rfind(|w| w.iter().eq(w.iter().rev())) {
                return String::from_utf8(window.to_vec()).unwrap();
            }
        }
        String::new()
    }
}
