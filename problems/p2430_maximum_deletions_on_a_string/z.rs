//! Each suffix needs only its own row of the LCP table, and that row is the
//! suffix's Z function. Computing it afresh saves keeping the table.
//!
//! Time O(n^2), space O(n).

use crate::strings::z::z_function;

pub struct Solution;

impl Solution {
    pub fn delete_string(s: String) -> i32 {
        let n = s.len();
        // Entry i is the most moves that erase s[i..].
        let mut moves = vec![1; n];
        for i in (0..n).rev() {
            let z = z_function(&s.as_bytes()[i..]);
            let allowed = (1..=(n - i) / 2).filter(|&len| z[len] >= len);
            moves[i] += allowed.map(|len| moves[i + len]).max().unwrap_or(0);
        }
        moves[0]
    }
}
