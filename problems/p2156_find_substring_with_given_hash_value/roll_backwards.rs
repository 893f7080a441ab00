//! Sliding this hash to the right would divide by `power`, which may have no
//! inverse. Sliding it to the left only multiplies, so go that way and keep the
//! last match.
//!
//! Time O(n), space O(1) besides the answer.

pub struct Solution;

impl Solution {
    pub fn sub_str_hash(s: String, power: i32, modulo: i32, k: i32, hash_value: i32) -> String {
        let (power, modulo, k) = (i64::from(power), i64::from(modulo), k as usize);
        // Letters past the end count as 0, which lets the first window fill up.
        let value = |i: usize| {
            s.as_bytes()
                .get(i)
                .map_or(0, |letter| i64::from(letter - b'a') + 1)
        };
        let leaving_weight = (0..k).fold(1, |weight, _| weight * power % modulo);

        let (mut hash, mut first) = (0, "");
        for start in (0..s.len()).rev() {
            hash = (hash * power + value(start) - value(start + k) * leaving_weight)
                .rem_euclid(modulo);
            if hash == i64::from(hash_value) && start + k <= s.len() {
                first = &s[start..start + k];
            }
        }
        first.to_string()
    }
}
