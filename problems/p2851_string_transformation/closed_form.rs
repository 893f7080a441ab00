//! The moves add up to one rotation. The (n - 1)^k sequences of moves are spread
//! evenly over the n rotations, except that the rotation by 0 gets (-1)^k more.
//! So it is enough to count the rotations of `s` that equal `t`.
//!
//! Time O(n + log k), space O(n).

use crate::strings::search;

const MODULUS: i64 = 1_000_000_007;

pub struct Solution;

impl Solution {
    pub fn number_of_ways(s: String, t: String, k: i64) -> i32 {
        let n = s.len() as i64;
        // Without its last letter, the doubled string holds each rotation once.
        let doubled = [&s, &s[..s.len() - 1]].concat();
        let rotations = search::find_all(doubled.as_bytes(), t.as_bytes()).count() as i64;

        let surplus = if k % 2 == 0 { 1 } else { -1 };
        // The modulus is prime, so this is 1 / n by Fermat's little theorem.
        let inverse = power(n, MODULUS - 2);
        let share = (power(n - 1, k) - surplus) * inverse % MODULUS;
        let ways = rotations * share + if s == t { surplus } else { 0 };
        ways.rem_euclid(MODULUS) as i32
    }
}

fn power(mut base: i64, mut exponent: i64) -> i64 {
    let mut product = 1;
    while exponent > 0 {
        if exponent % 2 == 1 {
            product = product * base % MODULUS;
        }
        base = base * base % MODULUS;
        exponent /= 2;
    }
    product
}
