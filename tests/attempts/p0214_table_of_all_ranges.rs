// Expect: memory_limit. A flag for every range of 50,000 letters takes gigabytes.
impl Solution {
    pub fn shortest_palindrome(s: String) -> String {
        let (letters, n) = (s.as_bytes(), s.len());
        let mut is_palindrome = vec![vec![true; n + 1]; n + 1];
        for start in (0..n).rev() {
            for end in start + 2..=n {
                is_palindrome[start][end] =
                    letters[start] == letters[end - 1] && is_palindrome[start + 1][end - 1];
            }
        }
        let kept = (0..=n).rfind(|&end| is_palindrome[0][end]).unwrap();
        s[kept..].chars().rev().chain(s.chars()).collect()
    }
}
