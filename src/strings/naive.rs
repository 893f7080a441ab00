//! Brute-force search: try the pattern at every position.
//!
//! It needs no preparation and no memory, and on varied text most positions
//! fail at once. The worst case is O(nm), as for `aaab` in `aaaaaaaa`.
//!
//! ```
//! use needlework::strings::naive::Naive;
//!
//! assert_eq!(Naive::new(b"ll").find(b"hello"), Some(2));
//! assert!(Naive::new(&[7, 7]).find_all(&[7, 7, 7]).eq([0, 1]));
//! ```

/// A searcher that compares each window with the pattern, left to right.
#[derive(Clone, Debug)]
pub struct Naive<'p, T> {
    pattern: &'p [T],
}

impl<'p, T: Eq> Naive<'p, T> {
    /// Prepares to search for `pattern`.
    pub fn new(pattern: &'p [T]) -> Self {
        Self { pattern }
    }

    /// Where the first match starts.
    pub fn find(&self, text: &[T]) -> Option<usize> {
        self.find_all(text).next()
    }

    /// Where each match starts, in order, overlapping ones included.
    pub fn find_all<'a>(&'a self, text: &'a [T]) -> impl Iterator<Item = usize> + 'a {
        let pattern: &'a [T] = self.pattern;
        let windows = (text.len() + 1).saturating_sub(pattern.len());
        (0..windows).filter(move |&start| text[start..].iter().zip(pattern).all(|(a, b)| a == b))
    }
}
