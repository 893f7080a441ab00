//! Chooses how many of the pattern's bytes the sweep probes, and which.
//!
//! A *miss* is a candidate that is no match. It shows an offset at which this text
//! and this pattern differ although they agree at every probe, so that offset makes a
//! good new probe. The `b` of `aaabaaa` in a text of `a` is thus found at the first
//! miss, wherever it stands.
//!
//! Each probe slows the scan, and each candidate costs a comparison. So frequent misses,
//! as on a small alphabet, add probes, and from time to time fewer are tried again.

use super::Searcher;
use super::scan::{Batch, Scanner};

/// The numbers of probes to choose from. Each has its own unrolled copy of the scan.
const WIDTHS: [usize; 8] = [1, 2, 3, 4, 5, 6, 8, MOST_PROBES];
const MOST_PROBES: usize = 12;

/// A candidate costs about as much as one more probe over this many windows.
const WINDOWS_PER_CANDIDATE: usize = 512;

/// Words come in clusters, so a burst of this many candidates is no reason to change.
const BURST: usize = 32;

/// After this many windows at one width, the next narrower is given another try.
const QUIET: usize = 1 << 17;

pub struct Filter<'a> {
    text: &'a [u8],
    pattern: &'a [u8],
    /// Offsets into the pattern: the searcher's two, and then those learnt from misses.
    /// The first `WIDTHS[level]` are probed.
    offsets: [usize; MOST_PROBES],
    level: usize,
    /// The window at which the width was last set.
    since: usize,
    misses: Pace,
    matches: Pace,
}

/// Tells whether some event keeps coming too often.
struct Pace {
    /// The window that we would have reached if the events had kept their distance.
    due: usize,
}

impl Pace {
    /// Counts an event at the window `at`. Returns whether the events are now more than
    /// a burst ahead of one in every `gap` windows.
    #[inline]
    fn is_exceeded(&mut self, at: usize, gap: usize) -> bool {
        self.due = self.due.max(at) + gap;
        self.due > at + BURST * gap
    }
}

impl<'a> Filter<'a> {
    /// A filter for the windows from `from` on.
    pub fn new(searcher: &Searcher<'a>, text: &'a [u8], from: usize) -> Self {
        let pattern = searcher.pattern;
        // Until misses show better ones, further probes are spread over the pattern.
        let spread = |i| (pattern.len() - 1) - pattern.len() * (i * 5 % MOST_PROBES) / MOST_PROBES;
        let mut offsets: [usize; MOST_PROBES] = std::array::from_fn(spread);
        offsets[..2].copy_from_slice(&searcher.offsets);
        Self {
            text,
            pattern,
            offsets,
            level: usize::from(pattern.len() > 1),
            since: from,
            misses: Pace { due: from },
            matches: Pace { due: from },
        }
    }

    /// Whether every byte is probed, so that each candidate is a match.
    pub fn is_exact(&self) -> bool {
        self.pattern.len() <= WIDTHS[self.level]
    }

    /// Notes that the candidate `start` differs from the pattern at `offset`. Returns
    /// whether the probes have changed.
    #[inline]
    pub fn note_miss(&mut self, start: usize, offset: usize) -> bool {
        if !self.misses.is_exceeded(start, WINDOWS_PER_CANDIDATE) {
            return false;
        }
        // The widest filter makes room by dropping its oldest probe.
        let place = WIDTHS[self.level] % MOST_PROBES;
        // The second probe was chosen for its rarity, and needs no replacing.
        if place != 1 {
            self.offsets[place..].rotate_right(1);
            self.offsets[place] = offset;
        }
        self.set_level((self.level + 1).min(WIDTHS.len() - 1), start);
        true
    }

    /// Notes that the candidate `start` is a match. No probe keeps a match out, but with
    /// a probe on every byte it needs no comparison. Returns whether the probes have changed.
    #[inline]
    pub fn note_match(&mut self, start: usize) -> bool {
        let Some(exact) = WIDTHS.iter().position(|&width| width >= self.pattern.len()) else {
            return false;
        };
        let more_probes = WIDTHS[exact] - WIDTHS[self.level];
        let pays = self
            .matches
            .is_exceeded(start, WINDOWS_PER_CANDIDATE / more_probes);
        if pays {
            self.set_level(exact, start);
        }
        pays
    }

    fn set_level(&mut self, level: usize, at: usize) {
        self.level = level;
        self.since = at;
        self.misses = Pace { due: at };
        self.matches = Pace { due: at };
    }

    /// `Scanner::fill` with the probes learnt so far.
    pub fn fill(&mut self, batch: &mut Batch, from: usize) {
        if from >= self.since + QUIET {
            self.set_level(self.level.saturating_sub(1), from);
        }
        match WIDTHS[self.level] {
            1 => self.scanner::<1>().fill(batch, from),
            2 => self.scanner::<2>().fill(batch, from),
            3 => self.scanner::<3>().fill(batch, from),
            4 => self.scanner::<4>().fill(batch, from),
            5 => self.scanner::<5>().fill(batch, from),
            6 => self.scanner::<6>().fill(batch, from),
            8 => self.scanner::<8>().fill(batch, from),
            _ => self.scanner::<MOST_PROBES>().fill(batch, from),
        }
    }

    fn scanner<const N: usize>(&self) -> Scanner<'a, N> {
        let offsets = if self.is_exact() {
            std::array::from_fn(|i| i.min(self.pattern.len() - 1))
        } else {
            std::array::from_fn(|i| self.offsets[i])
        };
        Scanner::new(self.text, self.pattern, offsets)
    }
}
