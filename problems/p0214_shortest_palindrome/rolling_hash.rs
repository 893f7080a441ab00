//! A prefix is a palindrome when the reversed string ends with it, which prefix
//! hashes test in O(1). What follows the longest one is mirrored in front.
//!
//! Time O(n), space O(n). Wrong with probability below n^2 / 2^60.

use crate::strings::rolling_hash::PrefixHashes;

pub struct Solution;

impl Solution {
    pub fn shortest_palindrome(s: String) -> String {
        let n = s.len();
        let reversed: String = s.chars().rev().collect();
        let forwards = PrefixHashes::new(s.as_bytes());
        let backwards = PrefixHashes::new(reversed.as_bytes());
        let kept = (1..=n).rfind(|&len| forwards.hash(0..len) == backwards.hash(n - len..n));
        reversed[..n - kept.unwrap_or(0)].to_string() + &s
    }
}
