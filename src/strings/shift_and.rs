//! Shift-And search: follow every partial match at once, one bit for each.
//!
//! Bit `i` of the state says that the first `i + 1` positions of the pattern
//! match the text just read. Bit `i` of a letter's mask says that position `i`
//! accepts the letter, and one step is `state = (state << 1 | 1) & mask`. A
//! position may as well accept a whole set of letters, which KMP cannot allow.
//!
//! Patterns have any length. With w = m / 64 words, rounded up, a search takes
//! O(nw) time, and the masks take O(dw) space for d distinct letters. Letters
//! are bytes, chars or integers; one outside `0..=255` costs O(log d) to look up.
//!
//! ```
//! use needlework::strings::shift_and::ShiftAnd;
//!
//! assert_eq!(ShiftAnd::new(b"ll").find(b"hello"), Some(2));
//!
//! let from_sets = ShiftAnd::from_sets([b"ac".to_vec(), b"de".to_vec(), b"f".to_vec()]);
//! assert!(from_sets.find_all(b"xcefgadfi").eq([1, 5]));
//!
//! let parsed = ShiftAnd::parse(b"[ac][d-f].g")?;
//! assert_eq!(parsed.find(b"xcefgadfi"), Some(1));
//! # Ok::<(), needlework::strings::shift_and::ParseError>(())
//! ```

mod classes;

use std::convert::TryInto;
use std::ops::RangeInclusive;

pub use self::classes::ParseError;
use super::letter_map::LetterMap;
use super::stream::{self, Scanner, match_starts};

/// Where the first match starts in `text`, of a pattern whose position `i`
/// accepts the bytes of `sets[i]`. Time O(nm / 64).
///
/// ```
/// # use needlework::strings::shift_and::find_sets;
/// assert_eq!(find_sets(b"xcefg", &["ac", "de", "f"]), Some(1));
/// ```
pub fn find_sets(text: &[u8], sets: &[impl AsRef<[u8]>]) -> Option<usize> {
    let words = sets.len().div_ceil(64);
    // Bit `i` of a byte's mask says that position `i` accepts the byte.
    let mut masks = vec![vec![0; words]; 256];
    for (i, set) in sets.iter().enumerate() {
        for &byte in set.as_ref() {
            masks[usize::from(byte)][i / 64] |= 1 << (i % 64);
        }
    }
    // Bit `i` says that the first `i + 1` positions match the end of `text[..end]`.
    let mut state = vec![0; words];
    let mut end = 0;
    while !is_match(&state, sets.len()) {
        advance(&mut state, &masks[usize::from(*text.get(end)?)]);
        end += 1;
    }
    Some(end - sets.len())
}

/// `state = (state << 1 | 1) & mask` on numbers of many words, lowest first:
/// every partial match grows by a letter, and survives if the mask accepts it.
#[inline]
fn advance(state: &mut [u64], mask: &[u64]) {
    // The empty prefix always matches, so a one is shifted in.
    let mut carry = 1;
    for (word, mask) in state.iter_mut().zip(mask) {
        let shifted = (*word << 1) | carry;
        carry = *word >> 63;
        *word = shifted & mask;
    }
}

/// Whether `state` has the bit of a whole pattern of `len` positions.
#[inline]
fn is_match(state: &[u64], len: usize) -> bool {
    len == 0 || state[(len - 1) / 64] >> ((len - 1) % 64) == 1
}

/// A bit-parallel searcher whose positions each accept a set of letters.
#[derive(Clone, Debug)]
pub struct ShiftAnd<T> {
    /// Where each letter's mask starts. Letters never named share mask 0.
    offsets: LetterMap<T>,
    masks: Vec<u64>,
    len: usize,
}

impl<T: Copy + Ord + TryInto<u8>> ShiftAnd<T> {
    /// Prepares to search for `pattern`, taken literally.
    pub fn new(pattern: &[T]) -> Self {
        Self::from_sets(pattern.iter().map(|&letter| [letter]))
    }

    /// Prepares to search for a pattern whose position `i` accepts the letters
    /// of set `i`. An empty set accepts nothing.
    pub fn from_sets(sets: impl IntoIterator<Item = impl IntoIterator<Item = T>>) -> Self {
        let sets: Vec<_> = sets.into_iter().collect();
        let mut searcher = Self::accepting_nothing(sets.len());
        for (i, set) in sets.into_iter().enumerate() {
            for letter in set {
                searcher.own_mask(letter)[i / 64] |= 1 << (i % 64);
            }
        }
        searcher
    }

    /// Prepares to search for a class pattern, given as bytes or as chars.
    ///
    /// | Syntax | Accepts |
    /// |---|---|
    /// | `[ac]`, `[d-f]` | the letters listed, or in the range |
    /// | `[^ac]` | every letter but those |
    /// | `.` | any letter |
    /// | `\x` | `x` itself, inside a class too |
    ///
    /// A `-` first or last in a class is a letter. A range costs as much as
    /// listing its letters.
    ///
    /// # Errors
    ///
    /// If a bracket has no partner, a class is empty, a range runs backwards or
    /// the pattern ends in the middle of an escape.
    pub fn parse(pattern: &[T]) -> Result<Self, ParseError>
    where
        T: Into<char>,
        RangeInclusive<T>: Iterator<Item = T>,
    {
        let classes = classes::parse(pattern)?;
        let mut searcher = Self::accepting_nothing(classes.len());
        // The shared mask comes first, since each letter's own starts as a copy.
        for (i, class) in classes.iter().enumerate() {
            searcher.masks[i / 64] |= u64::from(class.negated) << (i % 64);
        }
        for (i, class) in classes.into_iter().enumerate() {
            for letter in class.ranges.into_iter().flatten() {
                let word = &mut searcher.own_mask(letter)[i / 64];
                let bit = 1 << (i % 64);
                *word = if class.negated {
                    *word & !bit
                } else {
                    *word | bit
                };
            }
        }
        Ok(searcher)
    }

    fn accepting_nothing(len: usize) -> Self {
        Self {
            offsets: LetterMap::new(0),
            masks: vec![0; len.div_ceil(64)],
            len,
        }
    }

    /// The mask of `letter`, which from now on shares it with no other.
    fn own_mask(&mut self, letter: T) -> &mut [u64] {
        let offset = self.offsets.get_mut(letter);
        if *offset == 0 {
            *offset = self.masks.len();
            self.masks.extend_from_within(..self.len.div_ceil(64));
        }
        &mut self.masks[*offset..]
    }

    /// The number of positions in the pattern, which is the length of a match.
    pub fn pattern_len(&self) -> usize {
        self.len
    }

    /// The positions that accept `letter`: position `i` is bit `i % 64` of word
    /// `i / 64`.
    #[inline]
    pub fn mask(&self, letter: T) -> &[u64] {
        &self.masks[self.offsets.get(letter)..][..self.len.div_ceil(64)]
    }

    /// Where the first match starts.
    pub fn find(&self, text: &[T]) -> Option<usize> {
        self.find_all(text).next()
    }

    /// Where each match starts, in order, overlapping ones included.
    pub fn find_all<'a>(&'a self, text: &'a [T]) -> impl Iterator<Item = usize> + 'a {
        let mut state = vec![0; self.len.div_ceil(64)];
        match_starts(text, self.len, move |&letter| {
            advance(&mut state, self.mask(letter));
            is_match(&state, self.len)
        })
    }

    /// Starts a search of a text that arrives piece by piece.
    pub fn stream(&self) -> Stream<'_, T> {
        Stream::new(self, vec![0; self.len.div_ceil(64)])
    }
}

/// A search in progress. It keeps m bits and none of the text.
///
/// ```
/// # use needlework::strings::shift_and::ShiftAnd;
/// let searcher = ShiftAnd::new(b"aba");
/// let mut stream = searcher.stream();
/// assert_eq!(stream.feed(b"xababa"), [1, 3]);
/// assert_eq!(stream.state(), [0b101]);
/// ```
pub type Stream<'a, T> = stream::Stream<'a, ShiftAnd<T>, Vec<u64>>;

impl<T: Copy + Ord + TryInto<u8>> Scanner<Vec<u64>> for ShiftAnd<T> {
    type Letter = T;

    #[inline]
    fn read(&self, state: &mut Vec<u64>, &letter: &T) {
        advance(state, self.mask(letter));
    }

    fn matched(&self, state: &Vec<u64>) -> Option<usize> {
        is_match(state, self.len).then_some(self.len)
    }
}

#[cfg(test)]
mod tests;
