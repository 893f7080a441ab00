// Expect: accepted. A base taken from the clock, modulo 2^61 - 1.
use std::time::{SystemTime, UNIX_EPOCH};

const M: u128 = (1 << 61) - 1;

impl Solution {
    pub fn shortest_palindrome(s: String) -> String {
        let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap().as_nanos();
        let base = (now % M) * 0x9E37_79B9_7F4A_7C15 % (M - 1000) + 500;
        let (mut fwd, mut bwd, mut pw) = (0u128, 0u128, 1u128);
        let mut keep = 0;
        for (i, c) in s.bytes().enumerate() {
            fwd = (fwd * base + c as u128) % M;
            bwd = (bwd + pw * c as u128) % M;
            pw = pw * base % M;
            if fwd == bwd {
                keep = i + 1;
            }
        }
        s[keep..].chars().rev().chain(s.chars()).collect()
    }
}
