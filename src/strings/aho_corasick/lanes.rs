//! The states that a text passes through: what a loop over `step` gives, only sooner.
//!
//! That loop spends its time waiting. Each step needs the state from the one before, and
//! fetches the next from a table too large for the fastest cache. So we cut a batch of text
//! into *lanes*, and take one step in each by turns. The processor then waits for all at once.
//!
//! Only the first lane knows the state in which it starts. The others guess the root,
//! and are corrected afterwards. That is soon done, because a state depends only on the
//! last few letters: once the true walk meets the guessed one, they stay together. At
//! worst, with patterns longer than a lane, every letter is read twice.

use super::byte::as_byte;
use super::{AhoCorasick, ROOT};

const LANES: usize = 16;
/// The letters in a batch. A lane has many beside the few that need correcting. If it had
/// a power of two, the lanes would compete for the same places in the cache.
pub const BATCH: usize = LANES * 136;

/// What is too short for a batch goes in small ones, of fewer and shorter lanes.
const SMALL_LANES: usize = 6;
pub const SMALL_BATCH: usize = SMALL_LANES * 24;

/// An automaton, with all that a step needs at hand.
pub struct Walker<'a, T> {
    automaton: &'a AhoCorasick<T>,
    table: &'a [u32],
    width: usize,
    /// The column of each byte, if the letters are bytes.
    byte_columns: [u8; 256],
}

impl<'a, T: Copy + Ord> Walker<'a, T> {
    #[inline]
    pub fn new(automaton: &'a AhoCorasick<T>) -> Self {
        // The last column's index overflows only if every byte has one of its own.
        let mut byte_columns = [automaton.alphabet.len() as u8; 256];
        for (column, byte) in automaton.alphabet.iter().map_while(as_byte).enumerate() {
            byte_columns[usize::from(byte)] = column as u8;
        }
        Self {
            automaton,
            table: automaton.table.get_or_init(|| automaton.tabulate()),
            width: automaton.alphabet.len() + 1,
            byte_columns,
        }
    }

    /// The index of a step in the table. It is past the end if the state has no row.
    #[inline(always)]
    fn cell(&self, state: usize, letter: T) -> usize {
        let alphabet = &self.automaton.alphabet;
        let column = match as_byte(&letter) {
            Some(byte) => usize::from(self.byte_columns[usize::from(byte)]),
            None => alphabet.binary_search(&letter).unwrap_or(alphabet.len()),
        };
        state * self.width + column
    }

    #[inline(always)]
    pub fn step(&self, state: usize, letter: T) -> usize {
        match self.table.get(self.cell(state, letter)) {
            Some(&next) => next as usize,
            None => self.step_without_row(state, letter),
        }
    }

    /// Tries ever shorter suffixes, until one can take `letter` or has a row in the table.
    #[inline(never)]
    fn step_without_row(&self, mut state: usize, letter: T) -> usize {
        loop {
            if let Some(child) = self.automaton.child(state, letter) {
                return child;
            }
            state = self.automaton.states[state].link as usize;
            if let Some(&next) = self.table.get(self.cell(state, letter)) {
                return next as usize;
            }
        }
    }

    /// Reads `text` from `state`, and calls `visit` with the state after each letter.
    /// Returns the last.
    #[inline(always)]
    pub fn walk(&self, mut state: usize, mut text: &[T], mut visit: impl FnMut(usize)) -> usize {
        let mut visit_all = |states: &[u32]| {
            states.iter().for_each(|&state| visit(state as usize));
            states[states.len() - 1] as usize
        };
        while text.len() >= BATCH {
            state = visit_all(&self.walk_batch::<LANES, BATCH>(state, text));
            text = &text[BATCH..];
        }
        while text.len() >= SMALL_BATCH {
            state = visit_all(&self.walk_batch::<SMALL_LANES, SMALL_BATCH>(state, text));
            text = &text[SMALL_BATCH..];
        }
        for &letter in text {
            state = self.step(state, letter);
            visit(state);
        }
        state
    }

    #[inline(never)]
    fn walk_batch<const N: usize, const LEN: usize>(&self, first: usize, text: &[T]) -> [u32; LEN] {
        if self.table.len() == self.automaton.state_count() * self.width {
            // Every state has a row. A loop that calls nothing keeps more in registers.
            let step = |state, letter| self.table[self.cell(state, letter)] as usize;
            in_lanes::<T, N, LEN>(first, text, step)
        } else {
            let step = |state, letter| self.step(state, letter);
            in_lanes::<T, N, LEN>(first, text, step)
        }
    }
}

/// The state after each of the first `LEN` letters, from the state `first`, in `N` lanes.
#[inline(always)]
fn in_lanes<T: Copy, const N: usize, const LEN: usize>(
    first: usize,
    text: &[T],
    step: impl Fn(usize, T) -> usize,
) -> [u32; LEN] {
    let (letters, lane_len) = (&text[..LEN], LEN / N);
    let mut states = [0; LEN];
    let mut lanes = [ROOT; N];
    lanes[0] = first;
    for offset in 0..lane_len {
        for (lane, state) in lanes.iter_mut().enumerate() {
            let at = lane * lane_len + offset;
            *state = step(*state, letters[at]);
            states[at] = *state as u32;
        }
    }
    for lane in 1..N {
        for at in lane * lane_len..(lane + 1) * lane_len {
            let correct = step(states[at - 1] as usize, letters[at]) as u32;
            if states[at] == correct {
                break;
            }
            states[at] = correct;
        }
    }
    states
}
