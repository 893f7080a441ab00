//! Chooses which of the pattern's bytes to probe, and how many.
//!
//! A *miss* is a candidate that is no match. It shows an offset at which this text
//! and this pattern differ although they agree at the other probes, so that offset
//! becomes a probe. The `b` of `aaabaaa` in a text of `a` is thus found at the first
//! miss, with no preprocessing and no table of which bytes are rare.
//!
//! Each probe slows the scan, and each candidate interrupts it. So frequent misses,
//! as on a small alphabet, add probes, and a quiet stretch takes them away again.

use std::ops::Range;

use super::matches::first_offsets;
use super::scan::{Block, Scanner};

/// The numbers of probes to choose from. Each has its own unrolled copy of the scan.
const WIDTHS: [usize; 7] = [1, 2, 3, 4, 6, 8, MOST_PROBES];
const MOST_PROBES: usize = 12;

/// A sweep starts with two probes, which are enough for most real text.
const FIRST_LEVEL: usize = 1;

/// A candidate costs about as much as one more probe over this many windows.
const WINDOWS_PER_CANDIDATE: usize = 2048;

/// How often candidates come is judged from this many of them.
const SAMPLE: usize = 4;

/// After this many windows at one width, the next narrower is given another try.
pub const QUIET: usize = 1 << 16;

pub struct Filter<'a> {
    text: &'a [u8],
    pattern: &'a [u8],
    /// Offsets into the pattern, newest first. The first `WIDTHS[level]` are probed.
    offsets: [usize; MOST_PROBES],
    level: usize,
    /// The window at which the width was last set.
    since: usize,
    misses: Rate,
    matches: Rate,
}

/// Measures how often something happens, over `SAMPLE` events at a time.
#[derive(Clone, Copy)]
struct Rate {
    events: usize,
    since: usize,
}

impl Rate {
    fn new(since: usize) -> Self {
        Self { events: 0, since }
    }

    /// Counts an event at the window `at`. If that completes a sample, returns the
    /// mean number of windows between its events.
    fn count(&mut self, at: usize) -> Option<usize> {
        self.events += 1;
        if self.events < SAMPLE {
            return None;
        }
        let gap = (at - self.since) / SAMPLE;
        *self = Self::new(at);
        Some(gap)
    }
}

impl<'a> Filter<'a> {
    /// A filter for the windows from `from` on.
    pub fn new(text: &'a [u8], pattern: &'a [u8], from: usize) -> Self {
        let first = first_offsets(pattern);
        Self {
            text,
            pattern,
            offsets: std::array::from_fn(|i| first[i % first.len()]),
            level: FIRST_LEVEL.min(pattern.len() - 1),
            since: from,
            misses: Rate::new(from),
            matches: Rate::new(from),
        }
    }

    /// Whether every byte is probed, so that each candidate is a match.
    pub fn is_exact(&self) -> bool {
        self.pattern.len() <= WIDTHS[self.level]
    }

    /// Narrows the filter if that is due at the window `at`. Returns when it next is.
    pub fn review(&mut self, at: usize) -> usize {
        if at >= self.since + QUIET {
            self.set_level(self.level.saturating_sub(1), at);
        }
        self.since + QUIET
    }

    /// Notes that the candidate `start` differs from the pattern at `offset`.
    pub fn note_miss(&mut self, start: usize, offset: usize) {
        self.offsets.copy_within(..MOST_PROBES - 1, 1);
        self.offsets[0] = offset;
        if let Some(gap) = self.misses.count(start) {
            if gap < WINDOWS_PER_CANDIDATE && self.level + 1 < WIDTHS.len() {
                self.set_level(self.level + 1, start);
            }
        }
    }

    /// Notes that the candidate `start` is a match. No probe keeps a match out, but
    /// with a probe on every byte it no longer interrupts the scan.
    pub fn note_match(&mut self, start: usize) {
        let Some(gap) = self.matches.count(start) else {
            return;
        };
        if let Some(exact) = WIDTHS.iter().position(|&width| width >= self.pattern.len()) {
            let more_probes = WIDTHS[exact].saturating_sub(WIDTHS[self.level]);
            if gap.saturating_mul(more_probes) < WINDOWS_PER_CANDIDATE {
                self.set_level(exact, start);
            }
        }
    }

    fn set_level(&mut self, level: usize, at: usize) {
        self.level = level;
        self.since = at;
        self.misses = Rate::new(at);
        self.matches = Rate::new(at);
    }

    /// `Scanner::first_block` with the probes learnt so far.
    pub fn first_block(&self, range: Range<usize>) -> Option<Block> {
        match WIDTHS[self.level] {
            1 => self.learnt::<1>().first_block(range),
            2 => self.learnt::<2>().first_block(range),
            3 => self.learnt::<3>().first_block(range),
            4 => self.learnt::<4>().first_block(range),
            6 => self.learnt::<6>().first_block(range),
            8 => self.learnt::<8>().first_block(range),
            _ => self.learnt::<MOST_PROBES>().first_block(range),
        }
    }

    /// `Scanner::all_blocks` with a probe on every byte. The filter must be exact.
    pub fn all_blocks(&self, from: usize, found: &mut [Block]) -> usize {
        match WIDTHS[self.level] {
            1 => self.exact::<1>().all_blocks(from, found),
            2 => self.exact::<2>().all_blocks(from, found),
            3 => self.exact::<3>().all_blocks(from, found),
            4 => self.exact::<4>().all_blocks(from, found),
            6 => self.exact::<6>().all_blocks(from, found),
            8 => self.exact::<8>().all_blocks(from, found),
            _ => self.exact::<MOST_PROBES>().all_blocks(from, found),
        }
    }

    fn learnt<const N: usize>(&self) -> Scanner<'a, N> {
        let offsets = std::array::from_fn(|i| self.offsets[i]);
        Scanner::new(self.text, self.pattern, offsets)
    }

    fn exact<const N: usize>(&self) -> Scanner<'a, N> {
        let offsets = std::array::from_fn(|i| i.min(self.pattern.len() - 1));
        Scanner::new(self.text, self.pattern, offsets)
    }
}
