//! Go through the strings from `s1` to `s2` like an odometer, and look for `evil`
//! in each.
//!
//! Time O(26^n n), space O(n).

pub struct Solution;

impl Solution {
    pub fn find_good_strings(_n: i32, s1: String, s2: String, evil: String) -> i32 {
        let mut string = s1.into_bytes();
        let mut good = 0;
        loop {
            if !string
                .windows(evil.len())
                .any(|window| window == evil.as_bytes())
            {
                good = (good + 1) % 1_000_000_007;
            }
            if string == s2.as_bytes() {
                return good;
            }
            // The next string: each `z` at the end rolls over, and the letter before goes up.
            let mut i = string.len() - 1;
            while string[i] == b'z' {
                string[i] = b'a';
                i -= 1;
            }
            string[i] += 1;
        }
    }
}
