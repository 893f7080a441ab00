//! Inputs and definitions shared by the toolkit's tests.

mod searchers;

use itertools::Itertools;
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

/// Every string over `alphabet` of at most `max_len` letters, shortest first.
pub fn all_strings(alphabet: &[u8], max_len: usize) -> impl Iterator<Item = Vec<u8>> + Clone + '_ {
    (0..=max_len).flat_map(move |len| {
        (0..len)
            .map(|_| alphabet.iter().copied())
            .multi_cartesian_product()
    })
}

/// Every string of up to 11 letters over `ab`, and of up to 7 over `abc`.
pub fn short_strings() -> impl Iterator<Item = Vec<u8>> {
    all_strings(b"ab", 11).chain(all_strings(b"abc", 7))
}

/// Every short text with every shorter pattern, over two and over three letters.
pub fn short_pairs() -> impl Iterator<Item = (Vec<u8>, Vec<u8>)> {
    let binary = all_strings(b"ab", 8).cartesian_product(all_strings(b"ab", 5));
    let ternary = all_strings(b"abc", 5).cartesian_product(all_strings(b"abc", 3));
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
