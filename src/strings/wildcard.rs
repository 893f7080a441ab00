//! Matching where a wildcard, in the text or the pattern, fits any one letter.
//!
//! Number the letters. The pattern fits at a position exactly when the squared
//! differences of the pairs without a wildcard add up to zero, and three
//! convolutions give that sum for all positions at once. They are taken modulo a
//! prime larger than any such sum, so the result is exact.
//!
//! ```
//! use needlework::strings::wildcard::find_all;
//!
//! assert_eq!(find_all(b"ba?an?", b"a?a", &b'?'), [1, 3]);
//! ```

mod transform;

use self::transform::{Transform, add, multiply, subtract};

/// Up to this length of pattern, comparing at every position is faster.
const SHORT_PATTERN: usize = 16;

/// Letters are compared this many bits at a time, which keeps each sum below 2^60.
const DIGIT_BITS: usize = 15;

/// Every start at which `pattern` fits `text`, in increasing order.
///
/// Two letters fit if they are equal or either is `wildcard`. The empty pattern
/// fits at every position from 0 to n.
///
/// Time O(n log m), space O(n).
///
/// # Panics
///
/// If `pattern` has 2<sup>30</sup> letters or more.
pub fn find_all<T: Ord>(text: &[T], pattern: &[T], wildcard: &T) -> Vec<usize> {
    assert!(pattern.len() < 1 << 30, "the pattern is too long");
    if pattern.len() > text.len() {
        return Vec::new();
    }
    if pattern.len() > SHORT_PATTERN {
        return by_convolution(text, pattern, wildcard, DIGIT_BITS);
    }
    let fit = |(a, b): (&T, &T)| a == b || a == wildcard || b == wildcard;
    let fits_at = |&start: &usize| text[start..].iter().zip(pattern).all(fit);
    (0..=text.len() - pattern.len()).filter(fits_at).collect()
}

fn by_convolution<T: Ord>(
    text: &[T],
    pattern: &[T],
    wildcard: &T,
    digit_bits: usize,
) -> Vec<usize> {
    let mut alphabet: Vec<&T> = pattern.iter().collect();
    alphabet.sort_unstable();
    alphabet.dedup();
    // The letters that the pattern lacks can all share the number 0.
    let number = |letter: &T| {
        let rank = alphabet.binary_search(&letter);
        (letter != wildcard).then_some(rank.map_or(0, |at| at as u32 + 1))
    };
    let mut fits = vec![true; text.len() - pattern.len() + 1];
    for shift in (0..=alphabet.len().ilog2()).step_by(digit_bits) {
        let digit = |letter| Some(number(letter)? >> shift & ((1 << digit_bits) - 1));
        let text: Vec<_> = text.iter().map(digit).collect();
        let reversed: Vec<_> = pattern.iter().rev().map(digit).collect();
        rule_out(&text, &reversed, &mut fits);
    }
    (0..fits.len()).filter(|&start| fits[start]).collect()
}

/// Clears `fits` wherever the sum of t^2 - 2tp + p^2 is not zero, taking the text
/// in overlapping blocks a few times as long as the pattern.
fn rule_out(text: &[Option<u32>], reversed: &[Option<u32>], fits: &mut [bool]) {
    let size = text.len().min(4 * reversed.len()).next_power_of_two();
    let transform = Transform::new(size);
    // The transforms of the powers 0, 1 and 2, with a wildcard as zero in all three.
    let powers = |digits: &[Option<u32>]| {
        [0, 1, 2].map(|exponent| {
            let mut values = vec![0; size];
            for (value, digit) in values.iter_mut().zip(digits) {
                *value = digit.map_or(0, |digit| u64::from(digit).pow(exponent));
            }
            transform.forward(&mut values);
            values
        })
    };
    let [p0, p1, p2] = powers(reversed);
    let stride = size - reversed.len() + 1;
    for (block, fits) in fits.chunks_mut(stride).enumerate() {
        let [mut sums, t1, t2] = powers(&text[block * stride..]);
        for (at, sum) in sums.iter_mut().enumerate() {
            let squares = add(multiply(*sum, p2[at]), multiply(t2[at], p0[at]));
            let cross = multiply(t1[at], p1[at]);
            *sum = subtract(squares, add(cross, cross));
        }
        // The sums come back scaled by a constant, which leaves zero as zero.
        transform.backward(&mut sums);
        for (fit, &sum) in fits.iter_mut().zip(&sums[reversed.len() - 1..]) {
            *fit &= sum == 0;
        }
    }
}

#[cfg(test)]
mod tests {
    use itertools::{Itertools, iproduct};
    use proptest::prelude::*;

    use super::super::testing::{all_strings, long_text, seeded};
    use super::*;

    fn check(text: &[u8], pattern: &[u8]) {
        let clash = |t: u8, p: u8| t != p && t != b'*' && p != b'*';
        let expected = (0..=text.len())
            .filter(|start| start + pattern.len() <= text.len())
            .filter(|start| !(0..pattern.len()).any(|at| clash(text[start + at], pattern[at])))
            .collect_vec();
        assert_eq!(
            find_all(text, pattern, &b'*'),
            expected,
            "{text:?} {pattern:?}"
        );
        if (1..=text.len()).contains(&pattern.len()) {
            for digit_bits in [1, DIGIT_BITS] {
                let found = by_convolution(text, pattern, &b'*', digit_bits);
                assert_eq!(found, expected, "{text:?} {pattern:?}");
            }
        }
    }

    #[test]
    fn every_short_text_and_pattern() {
        let binary = iproduct!(all_strings(b"ab*", 4), all_strings(b"ab*", 3));
        let ternary = iproduct!(all_strings(b"abc*", 3), all_strings(b"abc*", 2));
        for (text, pattern) in binary.chain(ternary) {
            check(&text, &pattern);
        }
    }

    /// Puts a wildcard at every `step` letters.
    fn blur(mut letters: Vec<u8>, step: usize) -> Vec<u8> {
        letters.iter_mut().step_by(step).for_each(|x| *x = b'*');
        letters
    }

    #[test]
    fn a_sum_of_exactly_998244353_is_no_match() {
        // The pattern holds 1..=2000, so each letter is its own number. The text
        // differs from it by amounts whose squares add up to the popular prime.
        let (mut text, mut pattern) = ((1..=2000).collect_vec(), (1..=2000).collect_vec());
        let mut rest = 998_244_353_i64;
        while rest > 0 {
            let gap = (0..2000).rfind(|gap| gap * gap <= rest).unwrap();
            text.push(1 + gap);
            pattern.push(1);
            rest -= gap * gap;
        }
        assert_eq!(find_all(&text, &pattern, &-1), [0; 0]);
        assert_eq!(find_all(&pattern, &pattern, &-1), [0]);
    }

    #[test]
    #[ignore = "slow"]
    fn letters_that_share_their_low_digit_differ() {
        let pattern = (-17_000..17_000_i64).map(|x| x << 40).collect_vec();
        let mut text = pattern.clone();
        assert_eq!(find_all(&text, &pattern, &1), [0]);
        text[0] = pattern[1 << DIGIT_BITS];
        assert_eq!(find_all(&text, &pattern, &1), [0; 0]);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn long_texts(text in long_text(200), len in 0..70_usize, steps in [2..30_usize, 2..30]) {
            let pattern = text[text.len().saturating_sub(len)..].to_vec();
            check(&blur(text, steps[0]), &blur(pattern, steps[1]));
        }
    }
}
