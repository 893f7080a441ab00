// Expect: wrong_answer. Stops one short of the longest possible half.
use std::collections::HashSet;

const LIMIT: usize = 2000;

impl Solution {
    pub fn distinct_echo_substrings(text: String) -> i32 {
        let n = text.len();
        let mut found = HashSet::new();
        for k in (1..LIMIT / 2).take_while(|k| 2 * k <= n) {
            let mut prev = "";
            for i in 0..=n - 2 * k {
                let half = &text[i..i + k];
                if half == &text[i + k..i + 2 * k] && half != prev {
                    found.insert(half);
                    prev = half;
                }
            }
        }
        found.len() as i32
    }
}
