//! Inputs and definitions shared by the toolkit's tests.

mod searchers;
mod tuned;

use std::ops::Range;

use itertools::Itertools;
use proptest::collection::vec;
use proptest::prelude::{Rng, Strategy, any, prop_oneof};
use proptest::test_runner::{RngAlgorithm, TestRng};

pub use crate::testing::seeded;

/// Every string over `alphabet` of at most `max_len` letters, shortest first.
pub fn all_strings(alphabet: &[u8], max_len: usize) -> impl Iterator<Item = Vec<u8>> + Clone + '_ {
    (0..=max_len).flat_map(move |len| {
        (0..len)
            .map(|_| alphabet.iter().copied())
            .multi_cartesian_product()
    })
}

/// Every string of up to 9 letters over `ab`, and of up to 5 over `abc`.
pub fn short_strings() -> impl Iterator<Item = Vec<u8>> {
    all_strings(b"ab", 9).chain(all_strings(b"abc", 5))
}

/// For the slow sweeps: every string of up to 14 letters over `ab` and 9 over `abc`,
/// then the long strings.
pub fn many_strings() -> impl Iterator<Item = Vec<u8>> {
    let short = all_strings(b"ab", 14).chain(all_strings(b"abc", 9));
    short.chain(long_strings(150))
}

/// Every short text with every shorter pattern, over two and over three letters.
pub fn short_pairs() -> impl Iterator<Item = (Vec<u8>, Vec<u8>)> {
    let binary = all_strings(b"ab", 7).cartesian_product(all_strings(b"ab", 4));
    let ternary = all_strings(b"abc", 4).cartesian_product(all_strings(b"abc", 3));
    binary.chain(ternary)
}

/// Every position at which `pattern` occurs in `text`, by the definition.
pub fn occurrences<T: Eq>(text: &[T], pattern: &[T]) -> Vec<usize> {
    (0..=text.len())
        .filter(|&start| text[start..].starts_with(pattern))
        .collect()
}

/// The length of the longest common prefix, by the definition.
pub fn common_prefix(a: &[u8], b: &[u8]) -> usize {
    a.iter().zip(b).take_while(|(x, y)| x == y).count()
}

/// Every non-empty substring, as often as it occurs.
pub fn pieces(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    (1..=text.len()).flat_map(|len| text.windows(len))
}

pub fn is_palindrome(text: &[u8]) -> bool {
    text.iter().eq(text.iter().rev())
}

/// Texts of up to `max_len` letters: random over two letters or all bytes, or a row of
/// repeats. A failing one shrinks to fewer and shorter repeats of earlier letters.
pub fn long_text(max_len: usize) -> impl Strategy<Value = Vec<u8>> {
    let repeat = (vec(b'a'..=b'c', 1..8), 1..max_len / 4).prop_map(|(unit, n)| unit.repeat(n));
    let repeats = vec(repeat, 1..5).prop_map(move |repeats| {
        let share = max_len / repeats.len();
        let cut = |repeat: Vec<u8>| repeat.into_iter().take(share);
        repeats.into_iter().flat_map(cut).collect()
    });
    prop_oneof![
        2 => vec(b'a'..=b'b', 0..=max_len),
        1 => vec(any::<u8>(), 0..=max_len),
        4 => repeats,
    ]
}

/// A long text, and a pattern that is a piece of it, half the time with a letter spoilt.
pub fn long_pair(max_len: usize) -> impl Strategy<Value = (Vec<u8>, Vec<u8>)> {
    let choices = any::<((usize, usize), Option<usize>)>();
    (long_text(max_len), choices, 1..=16_usize).prop_map(|(text, (ends, defect), divisor)| {
        let range = range_in(text.len(), ends);
        let mut pattern = text[range.clone()][..range.len().div_ceil(divisor)].to_vec();
        if let Some(at) = defect.and_then(|at| at.checked_rem(pattern.len())) {
            pattern[at] ^= 3;
        }
        (text, pattern)
    })
}

/// A range within `0..len`, chosen by any two numbers.
pub fn range_in(len: usize, ends: (usize, usize)) -> Range<usize> {
    let (a, b) = (ends.0 % (len + 1), ends.1 % (len + 1));
    a.min(b)..a.max(b)
}

/// Seeded strings of `max_len / 2` to `max_len` letters: random over small and
/// large alphabets, periodic with a defect, Fibonacci, Thue-Morse and the ruler.
pub fn long_strings(max_len: usize) -> impl Iterator<Item = Vec<u8>> {
    let mut rng = TestRng::deterministic_rng(RngAlgorithm::XorShift);
    let mut below = |limit: usize| rng.next_u32() as usize % limit;
    let mut strings = Vec::new();
    for alphabet in [2, 3, 4, 26, 256] {
        for period in [1, 2, 3, 7, 20, max_len / 3, max_len, max_len] {
            let unit: Vec<_> = (0..period).map(|_| below(alphabet) as u8).collect();
            let len = max_len - below(max_len / 2);
            let mut string: Vec<_> = unit.into_iter().cycle().take(len).collect();
            string[below(len)] = below(alphabet) as u8;
            strings.push(string);
        }
    }
    let mut fibonacci = vec![0, 1];
    for at in 1..max_len {
        fibonacci.extend_from_slice(if fibonacci[at] == 0 { &[0, 1] } else { &[0] });
    }
    strings.push(fibonacci[..max_len].to_vec());
    strings.push((0..max_len).map(|at| at.count_ones() as u8 % 2).collect());
    strings.push((1..=max_len).map(|at| at.trailing_zeros() as u8).collect());
    let spell = |string: Vec<u8>| string.iter().map(|x| x.wrapping_add(b'a')).collect();
    strings.into_iter().map(spell)
}
