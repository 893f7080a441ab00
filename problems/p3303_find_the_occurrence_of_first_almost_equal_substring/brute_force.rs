//! Count the wrong letters in every window, from the left.
//!
//! Time O(n m) for a pattern of m letters, space O(1).

pub struct Solution;

impl Solution {
    pub fn min_starting_index(s: String, pattern: String) -> i32 {
        let (s, pattern) = (s.as_bytes(), pattern.as_bytes());
        for (start, window) in s.windows(pattern.len()).enumerate() {
            let wrong = (0..pattern.len()).filter(|&i| window[i] != pattern[i]);
            if wrong.count() <= 1 {
                return start as i32;
            }
        }
        -1
    }
}
