//! A binary search on hashes finds how far the palindrome around each letter
//! reaches. Two sweeps turn those radii into the longest palindrome on one side of
//! every cut.
//!
//! Time O(n log n), space O(n). Wrong with probability below n^2 log n / 2^60.

use crate::strings::rolling_hash::prefix_hashes;

pub struct Solution;

impl Solution {
    pub fn max_product(s: String) -> i64 {
        let n = s.len();
        let reversed: Vec<u8> = s.bytes().rev().collect();
        let (forwards, backwards) = (prefix_hashes(s.as_bytes()), prefix_hashes(&reversed));
        // How far the letters after a centre agree with those before it, read backwards.
        let radius = |centre| forwards.common_prefix(centre + 1, &backwards, n - centre);
        let mut radii: Vec<usize> = (0..n).map(radius).collect();

        let from_left = longest_in_prefixes(&radii);
        radii.reverse();
        let from_right = longest_in_prefixes(&radii);
        let products = (1..n).map(|cut| from_left[cut] * from_right[n - cut]);
        products.max().unwrap_or(0)
    }
}

/// Entry `end` is the length of the longest odd palindrome in the first `end` letters.
fn longest_in_prefixes(radii: &[usize]) -> Vec<i64> {
    let mut longest = vec![0; radii.len() + 1];
    for (centre, &radius) in radii.iter().enumerate() {
        let end = centre + radius + 1;
        longest[end] = longest[end].max(2 * radius as i64 + 1);
    }
    // Without its two ends, a palindrome ends one letter sooner.
    for end in (1..radii.len()).rev() {
        longest[end] = longest[end].max(longest[end + 1] - 2);
    }
    // What lies in a prefix lies in every longer one.
    for end in 1..=radii.len() {
        longest[end] = longest[end].max(longest[end - 1]);
    }
    longest
}
