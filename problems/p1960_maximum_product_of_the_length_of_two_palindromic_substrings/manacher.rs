//! Some cut separates the two palindromes, so it is enough to know the longest on
//! each side of every cut. One more letter lengthens the longest by at most two,
//! which takes a single palindrome test.
//!
//! Time O(n), space O(n).

use crate::strings::manacher::Manacher;

pub struct Solution;

impl Solution {
    pub fn max_product(s: String) -> i64 {
        let n = s.len();
        let palindromes = Manacher::new(s.as_bytes());
        let before = records(n, |end, len| palindromes.is_palindrome(end - len..end));
        let after = records(n, |taken, len| {
            palindromes.is_palindrome(n - taken..n - taken + len)
        });
        let products = before
            .iter()
            .zip(after.iter().rev())
            .map(|(&a, &b)| a as i64 * b as i64);
        products.max().unwrap_or(0)
    }
}

/// The longest odd palindrome within 1, 2, ..., n - 1 letters of one end.
/// `is_palindrome(taken, len)` tests the innermost `len` of `taken` letters.
fn records(n: usize, is_palindrome: impl Fn(usize, usize) -> bool) -> Vec<usize> {
    let mut longest = 1;
    let record = |taken| {
        if longest + 2 <= taken && is_palindrome(taken, longest + 2) {
            longest += 2;
        }
        longest
    };
    (1..n).map(record).collect()
}
