//! Chooses which of the pattern's bytes to compare, and how many.
//!
//! A window that passes in error shows an offset at which this text and this
//! pattern differ although they agree at the other probes, so that offset becomes
//! a probe. A defect in a periodic pattern is thus found at the first miss, with
//! no preprocessing. Frequent misses, as on a small alphabet, add probes; a quiet
//! stretch takes them away again.

use super::scan::{Block, scan};

/// The numbers of probes to choose from.
const WIDTHS: [usize; 5] = [2, 3, 4, 6, 12];

/// After this many windows with no change of width, fewer probes are tried.
const QUIET: usize = 1 << 16;

#[derive(Default)]
pub struct Filter<'a> {
    pub text: &'a [u8],
    pub pattern: &'a [u8],
    /// How many of the widest instruction sets to pass over. Only tests set it.
    pub handicap: u8,
    /// Offsets into the pattern, newest first; the first `WIDTHS[level]` are probed.
    offsets: [usize; 12],
    level: usize,
    /// `misses` windows have passed in error from the window `since` on.
    misses: usize,
    since: usize,
}

impl<'a> Filter<'a> {
    /// Starts with the pattern's last and first bytes.
    pub fn new(text: &'a [u8], pattern: &'a [u8]) -> Self {
        let mut filter = Self::default();
        filter.offsets[0] = pattern.len().saturating_sub(1);
        (filter.text, filter.pattern) = (text, pattern);
        filter
    }

    /// Whether every byte is probed, so that each window that passes is a match.
    #[inline]
    pub fn is_exact(&self) -> bool {
        self.pattern.len() <= WIDTHS[self.level]
    }

    /// The next windows that pass, from the window `from` on. The pattern must not be empty.
    pub fn next_block(&mut self, mut from: usize) -> Option<Block> {
        let windows = self.text.len().checked_sub(self.pattern.len())? + 1;
        while from < windows {
            if from >= self.since + QUIET {
                self.resize(from, self.level.saturating_sub(1));
            }
            let to = windows.min(from + QUIET);
            let block = match WIDTHS[self.level] {
                2 => self.scan::<2>(from, to),
                3 => self.scan::<3>(from, to),
                4 => self.scan::<4>(from, to),
                6 => self.scan::<6>(from, to),
                _ => self.scan::<12>(from, to),
            };
            if block.is_some() {
                return block;
            }
            from = to;
        }
        None
    }

    /// Notes that the window `start` passed, yet differs from the pattern at `offset`.
    ///
    /// A miss costs about as much as one more probe over 1,024 windows, so the
    /// filter widens when misses come faster than that.
    pub fn learn(&mut self, start: usize, offset: usize) {
        self.offsets.copy_within(..11, 1);
        self.offsets[0] = offset;
        self.misses += 1;
        if self.misses == 4 {
            let widen = start < self.since + 4 * 1024 && self.level + 1 < WIDTHS.len();
            self.resize(start, self.level + usize::from(widen));
        }
    }

    fn resize(&mut self, start: usize, level: usize) {
        (self.level, self.misses, self.since) = (level, 0, start);
        if self.is_exact() {
            self.offsets = std::array::from_fn(|i| i % self.pattern.len());
        }
    }

    fn scan<const N: usize>(&self, from: usize, to: usize) -> Option<Block> {
        let probe = |offset: usize| (&self.text[offset..], self.pattern[offset]);
        let probes = std::array::from_fn(|i| probe(self.offsets[i]));
        scan::<N>(&probes, from, to, self.handicap)
    }
}
