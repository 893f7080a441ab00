// Expect: time_limit. Each longer candidate is built and reversed from scratch.
impl Solution {
    pub fn shortest_palindrome(s: String) -> String {
        for added in 0..s.len() {
            let candidate: String = s.chars().rev().take(added).chain(s.chars()).collect();
            if candidate == candidate.chars().rev().collect::<String>() {
                return candidate;
            }
        }
        s
    }
}
