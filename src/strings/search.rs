//! The tuned byte searcher: the one to call when you only want the answer.
//!
//! ```
//! use needlework::strings::search::{self, Searcher};
//!
//! assert_eq!(search::find(b"haystack", b"st"), Some(3));
//! assert!(search::find_all(b"ababa", b"aba").eq([0, 2]));
//!
//! let searcher = Searcher::new(b"aba");
//! assert_eq!(searcher.find(b"cabal"), Some(1));
//! ```
//!
//! For items other than bytes, use [`kmp`](super::kmp).
//!
//! # How it works
//!
//! A *window* is a place where the pattern might start. Most windows are ruled
//! out by two or three of the pattern's bytes, the *probes*, and vector
//! instructions try a probe on many windows at once. A window that passes every
//! probe is a *candidate*, and only candidates are compared in full.
//!
//! | File | Its job |
//! |---|---|
//! | `vector` | Tries the probes on 8 to 32 windows: AVX2, SSE2, NEON or a 64-bit word |
//! | `scan` | Runs that along the text, in blocks of 64 windows |
//! | `matches` | Opens each search with three fixed probes, which need no set-up |
//! | `sweep` | Takes over a search that proves long or hard, and keeps it linear |
//! | `filter` | Learns from the sweep's mistakes which bytes to probe, and how many |
//!
//! # Complexity
//!
//! Time O(n + m) for a text of n bytes and a pattern of m, however many matches
//! there are. Space O(m). Nothing is computed until a text calls for it, so a
//! searcher that is used once costs nothing to set up.

mod compare;
mod filter;
mod matches;
mod scan;
mod sweep;
#[cfg(test)]
mod tests;
mod vector;

pub use self::compare::{common_prefix, common_suffix};
use self::matches::Matches;

/// The start of the first occurrence of `pattern` in `text`.
pub fn find(text: &[u8], pattern: &[u8]) -> Option<usize> {
    Matches::new(text, pattern).next()
}

/// The start of every occurrence of `pattern` in `text`, in order, overlapping ones included.
#[inline]
pub fn find_all<'a>(text: &'a [u8], pattern: &'a [u8]) -> impl Iterator<Item = usize> + 'a {
    Matches::new(text, pattern)
}

/// A pattern to search for in any number of texts.
#[derive(Clone, Debug)]
pub struct Searcher<'a> {
    pattern: &'a [u8],
}

impl<'a> Searcher<'a> {
    /// Prepares to search for `pattern`, in constant time.
    #[inline]
    pub fn new(pattern: &'a [u8]) -> Self {
        Self { pattern }
    }

    /// The start of the first match in `text`.
    #[inline]
    pub fn find(&self, text: &[u8]) -> Option<usize> {
        find(text, self.pattern)
    }

    /// The start of every match in `text`, in order, overlapping ones included.
    #[inline]
    pub fn find_all<'t>(&'t self, text: &'t [u8]) -> impl Iterator<Item = usize> + 't {
        find_all(text, self.pattern)
    }
}
