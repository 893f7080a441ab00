//! Work out the hash of each window from its definition, leftmost first.
//!
//! Time O(nk), space O(1) besides the answer.

pub struct Solution;

impl Solution {
    pub fn sub_str_hash(s: String, power: i32, modulo: i32, k: i32, hash_value: i32) -> String {
        let k = k as usize;
        let mut windows = (k..=s.len()).map(|end| &s[end - k..end]);
        let first = windows.find(|window| hash(window, power, modulo) == hash_value);
        first.unwrap_or_default().to_string()
    }
}

/// The hash that the task defines.
pub fn hash(window: &str, power: i32, modulo: i32) -> i32 {
    let (power, modulo) = (i64::from(power), i64::from(modulo));
    let (mut sum, mut weight) = (0, 1);
    for letter in window.bytes() {
        sum += i64::from(letter - b'a' + 1) * weight;
        weight = weight * power % modulo;
    }
    (sum % modulo) as i32
}
