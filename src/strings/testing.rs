//! Inputs and definitions shared by the toolkit's tests.

mod searchers;

use itertools::Itertools;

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
