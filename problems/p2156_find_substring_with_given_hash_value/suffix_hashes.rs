//! Hash every suffix once. A window is a suffix without the suffix that follows
//! the window, so any window's hash comes from two entries of that table.
//!
//! Time O(n), space O(n).

pub struct Solution;

impl Solution {
    pub fn sub_str_hash(s: String, power: i32, modulo: i32, k: i32, hash_value: i32) -> String {
        let (power, modulo, k) = (i64::from(power), i64::from(modulo), k as usize);
        // Entry i is the hash of s[i..].
        let mut suffixes = vec![0; s.len() + 1];
        for (i, letter) in s.bytes().enumerate().rev() {
            suffixes[i] = (i64::from(letter - b'a' + 1) + power * suffixes[i + 1]) % modulo;
        }
        let weight = (0..k).fold(1, |weight, _| weight * power % modulo);
        let hash = |end: usize| (suffixes[end - k] - weight * suffixes[end]).rem_euclid(modulo);
        let end = (k..=s.len()).find(|&end| hash(end) == i64::from(hash_value));
        end.map_or("", |end| &s[end - k..end]).to_string()
    }
}
