//! The characters a string may hold.

use std::fmt;

use itertools::Itertools;

/// A set of ASCII characters, as inclusive ranges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Alphabet(pub &'static [(u8, u8)]);

/// `a-z`.
pub const LOWERCASE: Alphabet = Alphabet(&[(b'a', b'z')]);
/// `a-z` and `A-Z`.
pub const LETTERS: Alphabet = Alphabet(&[(b'a', b'z'), (b'A', b'Z')]);
/// `a-z`, `A-Z` and `0-9`.
pub const ALPHANUMERIC: Alphabet = Alphabet(&[(b'a', b'z'), (b'A', b'Z'), (b'0', b'9')]);
/// Every ASCII character.
pub const ASCII: Alphabet = Alphabet(&[(0, 127)]);

impl Alphabet {
    /// Whether `letter` belongs to the alphabet.
    pub fn contains(self, letter: char) -> bool {
        let within = |&(first, last): &(u8, u8)| (first as char..=last as char).contains(&letter);
        self.0.iter().any(within)
    }

    /// Every letter, range after range.
    pub fn letters(self) -> Vec<u8> {
        self.0
            .iter()
            .flat_map(|&(first, last)| first..=last)
            .collect()
    }

    /// Every letter, taking from the ranges in turn (`a A b B ...`), so that a
    /// short prefix has a letter of each class.
    pub fn varied(self) -> Vec<u8> {
        let ranked = self
            .0
            .iter()
            .flat_map(|&(first, last)| (first..=last).enumerate());
        ranked
            .sorted_by_key(|&(rank, _)| rank)
            .map(|(_, letter)| letter)
            .collect()
    }
}

impl fmt::Display for Alphabet {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let ranges = self.0.iter().map(|&(first, last)| match (first, last) {
            (0, 127) => "ASCII".to_string(),
            (b' ', b' ') => "space".to_string(),
            _ if first == last => format!("`{}`", first as char),
            _ => format!("`{}-{}`", first as char, last as char),
        });
        write!(f, "{}", ranges.format(", "))
    }
}
