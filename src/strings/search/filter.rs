//! Chooses which of the pattern's bytes to compare, and how many.
//!
//! A window that passes in error shows an offset at which this text and this
//! pattern differ although they agree at the other probes, so that offset becomes
//! a probe. A defect in a periodic pattern is thus found at the first miss, with
//! no preprocessing. Frequent misses, as on a small alphabet, add probes; a quiet
//! stretch takes them away again.

use super::Searcher;
use super::scan::{Block, scan};
use super::skip::Grams;

/// The numbers of probes to choose from.
const WIDTHS: [usize; 5] = [2, 3, 4, 6, 12];

/// After this many windows without a change of width, fewer probes are tried.
const QUIET: usize = 1 << 16;

pub struct Filter<'a> {
    pattern: &'a [u8],
    text: &'a [u8],
    grams: Option<&'a Grams>,
    /// Lowered only by tests, to reach the narrower paths.
    pub register_bits: u32,
    /// Offsets into the pattern, newest first; the first `WIDTHS[level]` are probed.
    offsets: [usize; 12],
    level: usize,
    /// `misses` windows have passed in error from the window `since` on.
    misses: usize,
    since: usize,
    /// Sampling has failed to rule out the windows before this one.
    sampled: usize,
}

impl<'a> Filter<'a> {
    pub fn new(searcher: &'a Searcher, text: &'a [u8]) -> Self {
        let pattern = searcher.pattern;
        let mut offsets = [0; 12];
        offsets[0] = pattern.len().saturating_sub(1);
        let grams = || searcher.grams.get_or_init(|| Grams::new(pattern));
        Self {
            pattern,
            text,
            grams: Grams::pay_off(pattern, text).then(grams),
            register_bits: 256,
            offsets,
            level: 0,
            misses: 0,
            since: 0,
            sampled: 0,
        }
    }

    /// Whether every byte is probed, so that each window that passes is a match.
    pub fn is_exact(&self) -> bool {
        self.pattern.len() <= WIDTHS[self.level]
    }

    /// The next windows that pass, from the window `from` on.
    pub fn next_block(&mut self, mut from: usize) -> Option<Block> {
        let windows = self.text.len().checked_sub(self.pattern.len())? + 1;
        while from < windows {
            if from > self.since + QUIET {
                self.resize(from, self.level.saturating_sub(1));
            }
            let mut to = from + QUIET;
            if let Some(grams) = self.grams {
                if from >= self.sampled {
                    (from, self.sampled) = grams.next_range(self.text, from, windows)?;
                }
                to = self.sampled;
            }
            // Whole blocks only, short of the end of the text.
            to = windows.min(from + (to - from).next_multiple_of(64));
            let block = match WIDTHS[self.level] {
                _ if self.pattern.is_empty() => Some(Block::all(from, to)),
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
    pub fn learn(&mut self, start: usize, offset: usize) {
        self.offsets.copy_within(..11, 1);
        self.offsets[0] = offset;
        self.misses += 1;
        if self.misses == 4 {
            // A miss costs about as much as one more probe over 1,024 windows.
            let frequent = start < self.since + 4 * 1024 && self.level + 1 < WIDTHS.len();
            self.resize(start, self.level + usize::from(frequent));
        }
    }

    fn resize(&mut self, start: usize, level: usize) {
        (self.level, self.misses, self.since) = (level, 0, start);
        if self.is_exact() {
            self.offsets = std::array::from_fn(|i| i % self.pattern.len().max(1));
        }
    }

    fn scan<const N: usize>(&self, from: usize, to: usize) -> Option<Block> {
        let mut probes = [(self.text, 0); N];
        for (probe, &offset) in probes.iter_mut().zip(&self.offsets) {
            *probe = (&self.text[offset..], self.pattern[offset]);
        }
        scan(&probes, from, to, self.register_bits)
    }
}
