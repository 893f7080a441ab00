//! Some cut separates the two palindromes, so it is enough to know the longest on
//! each side of every cut. One more letter lengthens the longest by two or not at
//! all, which takes a single palindrome test.
//!
//! Time O(n), space O(n).

use crate::strings::manacher::Manacher;

pub struct Solution;

impl Solution {
    pub fn max_product(s: String) -> i64 {
        let n = s.len();
        let palindromes = Manacher::new(s.as_bytes());

        // `before[cut]` is the length of the longest odd palindrome in `s[..cut]`.
        let mut before = vec![0];
        let mut longest = 1;
        for cut in 1..n {
            if longest + 2 <= cut && palindromes.is_palindrome(cut - longest - 2..cut) {
                longest += 2;
            }
            before.push(longest);
        }

        // The same from the right: `after` is that of the longest in `s[cut..]`.
        let (mut after, mut best) = (1, 0);
        for cut in (1..n).rev() {
            if cut + after + 2 <= n && palindromes.is_palindrome(cut..cut + after + 2) {
                after += 2;
            }
            best = best.max(before[cut] as i64 * after as i64);
        }
        best
    }
}
