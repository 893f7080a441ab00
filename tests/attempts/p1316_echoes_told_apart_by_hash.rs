// Expect: collision. The halves are compared exactly, but the set holds only hashes.
use std::collections::HashSet;

impl Solution {
    pub fn distinct_echo_substrings(text: String) -> i32 {
        let t = text.as_bytes();
        let mut seen = HashSet::new();
        for half in 1..=t.len() / 2 {
            let mut run = 0;
            for i in 0..t.len() - half {
                run = if t[i] == t[i + half] { run + 1 } else { 0 };
                if run >= half && run < 2 * half {
                    let w = &t[i + 1 - half..=i];
                    seen.insert(
                        w.iter()
                            .fold(0u64, |h, &c| h.wrapping_mul(257).wrapping_add(c as u64)),
                    );
                }
            }
        }
        seen.len() as i32
    }
}
