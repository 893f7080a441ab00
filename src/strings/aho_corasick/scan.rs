//! The search behind `find_all`.
//!
//! It reads a batch of text in lanes, notes the places where patterns end, and then reports
//! them. What is too short for lanes it reads a letter at a time, with nothing to allocate.

use std::ops::Range;

use super::lanes::{BATCH, SMALL_BATCH, Walker};
use super::{AhoCorasick, Match, NO_PATTERN, ROOT};

/// A place in the text where patterns end.
#[derive(Clone, Copy, Default)]
struct Hit {
    /// The head of their list.
    pattern: u32,
    /// How many letters of the batch come after it.
    after: u32,
}

pub struct Matches<'a, T> {
    automaton: &'a AhoCorasick<T>,
    walker: Walker<'a, T>,
    text: &'a [T],
    /// The state after the first `read` letters.
    state: usize,
    read: usize,
    /// The hits of the latest batch, and the indices of those still to come.
    hits: Vec<Hit>,
    waiting: Range<usize>,
    /// The next pattern to report, and where it ends.
    pending: u32,
    end: usize,
}

impl<'a, T: Copy + Ord> Matches<'a, T> {
    #[inline]
    pub fn new(automaton: &'a AhoCorasick<T>, text: &'a [T]) -> Self {
        Self {
            automaton,
            walker: Walker::new(automaton),
            text,
            state: ROOT,
            read: 0,
            hits: Vec::new(),
            waiting: 0..0,
            // Empty patterns end before the first letter.
            pending: automaton.first_match[ROOT],
            end: 0,
        }
    }

    /// Reads up to the next place where patterns end. `None` if the text ends first.
    #[inline(always)]
    fn read_singly(&mut self) -> Option<()> {
        let (mut state, first_match) = (self.state, &self.automaton.first_match);
        for (&letter, read) in self.text[self.read..].iter().zip(self.read + 1..) {
            state = self.walker.step(state, letter);
            if first_match[state] != NO_PATTERN {
                (self.state, self.read) = (state, read);
                (self.pending, self.end) = (first_match[state], read);
                return Some(());
            }
        }
        self.read = self.text.len();
        None
    }

    /// Reads a batch, and notes its hits.
    #[inline(never)]
    fn read_batch(&mut self) {
        // A batch is little longer than the text before it, in case one match is enough.
        let rest = &self.text[self.read..];
        let batch = &rest[..rest.len().min(self.read + SMALL_BATCH).min(BATCH)];
        if self.hits.is_empty() {
            self.hits = vec![Hit::default(); rest.len().min(BATCH)];
        }
        let (first_match, hits) = (&self.automaton.first_match[..], &mut self.hits[..]);
        let (mut found, mut after) = (0, batch.len() as u32);
        self.state = self.walker.walk(self.state, batch, |state| {
            after -= 1;
            // Writing always and advancing sometimes spares an unpredictable branch.
            let pattern = first_match[state];
            hits[found] = Hit { pattern, after };
            found += usize::from(pattern != NO_PATTERN);
        });
        self.read += batch.len();
        self.waiting = 0..found;
    }
}

impl<T: Copy + Ord> Iterator for Matches<'_, T> {
    type Item = Match;

    #[inline(always)]
    fn next(&mut self) -> Option<Match> {
        while self.pending == NO_PATTERN {
            if let Some(index) = self.waiting.next() {
                let Hit { pattern, after } = self.hits[index];
                (self.pending, self.end) = (pattern, self.read - after as usize);
            } else if self.text.len() - self.read >= SMALL_BATCH {
                self.read_batch();
            } else {
                self.read_singly()?;
            }
        }
        let pattern = self.pending as usize;
        self.pending = self.automaton.next_match[pattern];
        Some(self.automaton.match_of(pattern, self.end))
    }
}
