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
//! | `rarity` | Guesses which two bytes of the pattern make the best probes |
//! | `vector` | Tries the probes on 8 to 32 windows: AVX2, SSE2, NEON or a 64-bit word |
//! | `scan` | Runs that along the text, in blocks of 64 windows |
//! | `opening` | Starts each search with those two probes, and finishes most |
//! | `sweep` | Takes over if candidates come often, and keeps the search linear |
//! | `filter` | Learns from the sweep's mistakes which further bytes to probe |
//!
//! # Complexity
//!
//! Time O(n + m) for a text of n bytes and a pattern of m, however many matches
//! there are. Space O(m). No table is built until a text calls for it, so a
//! searcher that is used once costs next to nothing to set up.

mod compare;
mod filter;
mod opening;
mod rarity;
mod scan;
mod sweep;
#[cfg(test)]
mod tests;
mod vector;

pub use self::compare::{common_prefix, common_suffix};
use self::opening::{Budget, Outcome, open};
use self::scan::Block;
use self::sweep::Sweep;

/// The start of the first occurrence of `pattern` in `text`.
#[inline]
pub fn find(text: &[u8], pattern: &[u8]) -> Option<usize> {
    Searcher::for_one_text(text, pattern).find(text)
}

/// The start of every occurrence of `pattern` in `text`, in order, overlapping ones included.
#[inline]
pub fn find_all<'a>(text: &'a [u8], pattern: &'a [u8]) -> impl Iterator<Item = usize> + 'a {
    Matches::new(Searcher::for_one_text(text, pattern), text)
}

/// A pattern to search for in any number of texts.
#[derive(Clone, Debug)]
pub struct Searcher<'a> {
    pattern: &'a [u8],
    /// Where in the pattern the first two probes are.
    offsets: [usize; 2],
}

impl<'a> Searcher<'a> {
    /// Prepares to search for `pattern`, in constant time.
    #[inline]
    pub fn new(pattern: &'a [u8]) -> Self {
        let offsets = rarity::rare_offsets(pattern);
        Self { pattern, offsets }
    }

    /// On a short text, choosing probes takes longer than the search. Both ends will do.
    #[inline]
    fn for_one_text(text: &[u8], pattern: &'a [u8]) -> Self {
        const SHORT: usize = 256;
        if text.len() > SHORT {
            return Self::new(pattern);
        }
        let offsets = [pattern.len().saturating_sub(1), 0];
        Self { pattern, offsets }
    }

    /// The start of the first match in `text`.
    #[inline]
    pub fn find(&self, text: &[u8]) -> Option<usize> {
        match open(self, text) {
            Outcome::Found(start) => Some(start),
            Outcome::Absent => None,
            Outcome::GaveUp(from) => Sweep::first_match(self, text, from),
        }
    }

    /// The start of every match in `text`, in order, overlapping ones included.
    #[inline]
    pub fn find_all<'t>(&'t self, text: &'t [u8]) -> impl Iterator<Item = usize> + 't {
        Matches::new(self.clone(), text)
    }
}

/// A search in progress. It opens afresh after each match, until they come too often.
struct Matches<'a> {
    /// Matches in hand. The rest is kept apart, so that these can stay in registers.
    block: Block,
    rest: Rest<'a>,
}

struct Rest<'a> {
    searcher: Searcher<'a>,
    text: &'a [u8],
    /// The first window that no opening has settled.
    from: usize,
    budget: Budget,
    sweep: Option<Box<Sweep<'a>>>,
}

impl<'a> Matches<'a> {
    #[inline]
    fn new(searcher: Searcher<'a>, text: &'a [u8]) -> Self {
        let rest = Rest {
            searcher,
            text,
            from: 0,
            budget: Budget::default(),
            sweep: None,
        };
        Self {
            block: Block::default(),
            rest,
        }
    }
}

impl Rest<'_> {
    /// The next one or more matches. The block is empty if the text has no more.
    #[inline(always)]
    fn next_matches(&mut self) -> Block {
        if let Some(sweep) = &mut self.sweep {
            return sweep.next_matches();
        }
        let Some(rest) = self.text.get(self.from..) else {
            return Block::default();
        };
        let length = self.searcher.pattern.len();
        let is_long = length > 0 && rest.len() >= length + scan::BLOCK;
        let outcome = if is_long && self.budget.is_spent(self.from) {
            Outcome::GaveUp(0)
        } else {
            open(&self.searcher, rest)
        };
        match outcome {
            Outcome::Found(offset) => {
                let start = self.from + offset;
                self.from = start + 1;
                self.budget.charge(length);
                Block { start, bits: 1 }
            }
            Outcome::Absent => {
                self.from = self.text.len() + 1;
                Block::default()
            }
            Outcome::GaveUp(offset) => {
                let sweep = Sweep::new(self.searcher.clone(), self.text, self.from + offset);
                self.sweep.insert(sweep).next_matches()
            }
        }
    }
}

impl Iterator for Matches<'_> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        if self.block.bits == 0 {
            self.block = self.rest.next_matches();
        }
        self.block.pop()
    }
}
