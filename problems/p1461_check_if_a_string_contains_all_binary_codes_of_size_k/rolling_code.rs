//! A window of k binary digits is a number below 2^k, and one shift turns it into
//! the next window's. Tick the numbers off in a table.
//!
//! Time O(n + 2^k), space O(2^k).

pub struct Solution;

impl Solution {
    pub fn has_all_codes(s: String, k: i32) -> bool {
        let mask = (1 << k) - 1;
        let mut seen = vec![false; mask + 1];
        let mut code = 0;
        for (end, digit) in (1..).zip(s.bytes()) {
            code = (code << 1 | usize::from(digit == b'1')) & mask;
            if end >= k {
                seen[code] = true;
            }
        }
        !seen.contains(&false)
    }
}
