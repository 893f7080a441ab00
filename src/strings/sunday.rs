//! Sunday's quick search: let the letter just past the window choose the shift.
//!
//! That letter lies inside each of the next m windows, so the pattern can move
//! until its last copy of the letter is under it, or right past it if there is
//! none. Preparation takes O(m). A search takes about n / m steps at best and
//! O(nm) at worst.
//!
//! Letters are bytes, chars or integers. One outside `0..=255` costs O(log m)
//! to look up instead of O(1).
//!
//! ```
//! use needlework::strings::sunday::Sunday;
//!
//! let sunday = Sunday::new(b"bce");
//! assert_eq!(sunday.find(b"adbce"), Some(2));
//! assert_eq!((sunday.shift(b'c'), sunday.shift(b'z')), (2, 4));
//! ```

use std::convert::TryInto;
use std::iter::successors;

use super::letter_map::LetterMap;

/// A searcher that skips ahead by a table of shifts.
#[derive(Clone, Debug)]
pub struct Sunday<'p, T> {
    pattern: &'p [T],
    shifts: LetterMap<T>,
}

impl<'p, T: Copy + Ord + TryInto<u8>> Sunday<'p, T> {
    /// Prepares to search for `pattern`.
    pub fn new(pattern: &'p [T]) -> Self {
        let mut shifts = LetterMap::new(pattern.len() + 1);
        for (i, &letter) in pattern.iter().enumerate() {
            *shifts.get_mut(letter) = pattern.len() - i;
        }
        Self { pattern, shifts }
    }

    /// How far the window moves when `letter` is just past it: `m - i` if it
    /// last occurs at `pattern[i]`, and `m + 1` if it does not occur.
    pub fn shift(&self, letter: T) -> usize {
        self.shifts.get(letter)
    }

    /// Where the first match starts.
    pub fn find(&self, text: &[T]) -> Option<usize> {
        self.find_all(text).next()
    }

    /// Where each match starts, in order, overlapping ones included.
    pub fn find_all<'a>(&'a self, text: &'a [T]) -> impl Iterator<Item = usize> + 'a {
        let pattern: &'a [T] = self.pattern;
        let shifts = &self.shifts;
        // The last window has no letter past it, which ends the search.
        let next =
            move |&start: &usize| Some(start + shifts.get(*text.get(start + pattern.len())?));
        successors(Some(0), next)
            .take_while(move |&start| start + pattern.len() <= text.len())
            .filter(move |&start| text[start..].iter().zip(pattern).all(|(a, b)| a == b))
    }
}

#[cfg(test)]
mod tests {
    use super::super::testing::short_strings;
    use super::*;

    #[test]
    fn a_shift_is_the_least_that_the_letter_allows() {
        for pattern in short_strings() {
            let m = pattern.len();
            for letter in *b"abcd" {
                let least = (1..).find(|&shift| shift > m || pattern[m - shift] == letter);
                assert_eq!(Some(Sunday::new(&pattern).shift(letter)), least);
            }
        }
    }
}
