//! Sliding this hash to the right would divide by `power`, which may have no
//! inverse. Sliding it to the left only multiplies, so go that way and keep the
//! last match.
//!
//! Time O(n), space O(1) besides the answer.

pub struct Solution;

impl Solution {
    pub fn sub_str_hash(s: String, power: i32, modulo: i32, k: i32, hash_value: i32) -> String {
        let (power, modulo, wanted) = (power as u64, modulo as u64, hash_value as u64);
        let (n, k) = (s.len(), k as usize);
        let value = |i: usize| u64::from(s.as_bytes()[i] - b'a' + 1);

        // The hash of the last window, and power^k.
        let (mut hash, mut weight) = (0, 1);
        for i in (n - k..n).rev() {
            hash = (hash * power + value(i)) % modulo;
            weight = weight * power % modulo;
        }
        let mut first = if hash == wanted { &s[n - k..] } else { "" };
        for start in (0..n - k).rev() {
            // Adding `modulo - weight` takes `weight` away, without going below zero.
            let leaving = value(start + k) * (modulo - weight);
            hash = (hash * power + value(start) + leaving) % modulo;
            if hash == wanted {
                first = &s[start..start + k];
            }
        }
        first.to_string()
    }
}
