// Expect: accepted. Quadratic, with a set of real slices.
use std::collections::HashSet;

impl Solution {
    pub fn distinct_echo_substrings(text: String) -> i32 {
        let t = text.as_bytes();
        let mut total = 0;
        for half in 1..=t.len() / 2 {
            let mut found: HashSet<&[u8]> = HashSet::new();
            let mut run = 0;
            for i in 0..t.len() - half {
                run = if t[i] == t[i + half] { run + 1 } else { 0 };
                // after a full period the same halves come round again
                if run >= half && run < 2 * half {
                    found.insert(&t[i + 1 - half..=i]);
                }
            }
            total += found.len();
        }
        total as i32
    }
}
