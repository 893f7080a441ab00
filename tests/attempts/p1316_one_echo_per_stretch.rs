// Expect: wrong_answer. It skips ahead after an echo, and so misses its rotations.
use std::collections::HashSet;

impl Solution {
    pub fn distinct_echo_substrings(text: String) -> i32 {
        let mut seen = HashSet::new();
        for half in 1..=text.len() / 2 {
            let mut i = 0;
            while i + 2 * half <= text.len() {
                if text[i..i + half] == text[i + half..i + 2 * half] {
                    seen.insert(&text[i..i + half]);
                    i += half;
                } else {
                    i += 1;
                }
            }
        }
        seen.len() as i32
    }
}
