//! A table with an entry for every letter of an alphabet of any size.

use std::collections::BTreeMap;
use std::convert::TryInto;

/// Letters that fit in a byte index an array; the rest go to a search tree.
#[derive(Clone, Debug)]
pub struct LetterMap<T> {
    bytes: [usize; 256],
    others: BTreeMap<T, usize>,
    default: usize,
}

impl<T: Copy + Ord + TryInto<u8>> LetterMap<T> {
    /// Maps every letter to `default`.
    pub fn new(default: usize) -> Self {
        Self {
            bytes: [default; 256],
            others: BTreeMap::new(),
            default,
        }
    }

    #[inline]
    pub fn get(&self, letter: T) -> usize {
        match letter.try_into() {
            Ok(byte) => self.bytes[usize::from(byte)],
            Err(_) => self.others.get(&letter).copied().unwrap_or(self.default),
        }
    }

    #[inline]
    pub fn get_mut(&mut self, letter: T) -> &mut usize {
        match letter.try_into() {
            Ok(byte) => &mut self.bytes[usize::from(byte)],
            Err(_) => self.others.entry(letter).or_insert(self.default),
        }
    }
}
