//! The string-matching automaton: KMP with every fallback worked out ahead.
//!
//! State `k` means that the longest prefix of the pattern ending here has
//! length `k`, so the states are `0..=m` and `m` is a match. Building takes
//! O(md) time and space for a pattern with d distinct letters. Each letter of
//! the text then costs one look-up, never more, so a dynamic programme can step
//! from any state it likes.
//!
//! Letters are bytes, chars or integers. One outside `0..=255` costs O(log d)
//! to look up instead of O(1).
//!
//! ```
//! use needlework::strings::automaton::Automaton;
//!
//! let automaton = Automaton::new(b"abab");
//! assert!(automaton.find_all(b"abcaabababaa").eq([4, 6]));
//! assert_eq!(automaton.step(3, b'b'), automaton.accepting_state());
//! assert_eq!(automaton.step(3, b'a'), 1);
//! ```

use std::convert::TryInto;

use super::kmp::prefix_function;
use super::letter_map::LetterMap;
use super::stream::{self, Scanner, match_starts};

/// The automaton as a plain table: `table[k][state]` is the state after reading
/// letter number `k` of `alphabet`. A state is the length of the longest prefix
/// of `pattern` that ends the text read so far. Time O(m) for each letter.
///
/// ```
/// # use needlework::strings::automaton::transition_table;
/// assert_eq!(transition_table(b"aab", b'a'..=b'b'), [[1, 2, 2, 1], [0, 0, 3, 0]]);
/// ```
pub fn transition_table<T: Eq>(
    pattern: &[T],
    alphabet: impl IntoIterator<Item = T>,
) -> Vec<Vec<usize>> {
    let borders = prefix_function(pattern);
    let row = |letter| transitions_on(&letter, pattern, &borders);
    alphabet.into_iter().map(row).collect()
}

/// Where `letter` leads from each state.
fn transitions_on<T: Eq>(letter: &T, pattern: &[T], borders: &[usize]) -> Vec<usize> {
    let mut next = vec![0; pattern.len() + 1];
    for state in 0..=pattern.len() {
        if pattern.get(state) == Some(letter) {
            next[state] = state + 1;
        } else if state > 0 {
            // Do as the longest border does, which is already known.
            next[state] = next[borders[state - 1]];
        }
    }
    next
}

/// A searcher with a transition for every state and letter.
#[derive(Clone, Debug)]
pub struct Automaton<T> {
    /// Where each letter's row starts. Letters not in the pattern share row 0.
    rows: LetterMap<T>,
    transitions: Vec<u32>,
    accepting_state: usize,
}

impl<T: Copy + Ord + TryInto<u8>> Automaton<T> {
    /// Builds the automaton of `pattern`.
    ///
    /// # Panics
    ///
    /// If the pattern has 2^32 letters or more.
    pub fn new(pattern: &[T]) -> Self {
        assert!(pattern.len() <= u32::MAX as usize, "pattern too long");
        let borders = prefix_function(pattern);
        let mut rows = LetterMap::new(0);
        let mut transitions = vec![0; pattern.len() + 1];
        for &letter in pattern {
            if rows.get(letter) == 0 {
                *rows.get_mut(letter) = transitions.len();
                let row = transitions_on(&letter, pattern, &borders);
                transitions.extend(row.into_iter().map(|state| state as u32));
            }
        }
        Self {
            rows,
            transitions,
            accepting_state: pattern.len(),
        }
    }

    /// The state that means a match: the length of the pattern.
    pub fn accepting_state(&self) -> usize {
        self.accepting_state
    }

    /// The number of states, m + 1.
    pub fn state_count(&self) -> usize {
        self.accepting_state + 1
    }

    /// The state after reading `letter` in `state`. A search starts in state 0.
    ///
    /// # Panics
    ///
    /// If `state` is greater than the accepting state.
    #[inline]
    pub fn step(&self, state: usize, letter: T) -> usize {
        assert!(state <= self.accepting_state, "no such state");
        self.transitions[self.rows.get(letter) + state] as usize
    }

    /// Where the first match starts.
    pub fn find(&self, text: &[T]) -> Option<usize> {
        self.find_all(text).next()
    }

    /// Where each match starts, in order, overlapping ones included.
    pub fn find_all<'a>(&'a self, text: &'a [T]) -> impl Iterator<Item = usize> + 'a {
        let mut state = 0;
        match_starts(text, self.accepting_state, move |&letter| {
            state = self.step(state, letter);
            state == self.accepting_state
        })
    }

    /// Starts a search of a text that arrives piece by piece.
    pub fn stream(&self) -> Stream<'_, T> {
        Stream::new(self, 0)
    }
}

/// A search in progress. It keeps two counters and none of the text.
pub type Stream<'a, T> = stream::Stream<'a, Automaton<T>, usize>;

impl<T: Copy + Ord + TryInto<u8>> Scanner<usize> for Automaton<T> {
    type Letter = T;

    #[inline]
    fn read(&self, state: &mut usize, &letter: &T) {
        *state = self.step(*state, letter);
    }

    fn matched(&self, &state: &usize) -> Option<usize> {
        (state == self.accepting_state).then_some(state)
    }
}

#[cfg(test)]
mod tests {
    use itertools::iproduct;
    use proptest::prelude::*;

    use super::super::testing::{long_text, many_strings, seeded, short_strings};
    use super::*;

    fn check(pattern: &[u8]) {
        let automaton = Automaton::new(pattern);
        let table = transition_table(pattern, b'a'..=b'd');
        assert_eq!(automaton.state_count(), table[0].len());
        for (state, letter) in iproduct!(0..=pattern.len(), *b"abcd") {
            let read = [&pattern[..state], &[letter]].concat();
            let longest = (0..=pattern.len()).rfind(|&len| read.ends_with(&pattern[..len]));
            assert_eq!(Some(automaton.step(state, letter)), longest);
            assert_eq!(Some(table[usize::from(letter - b'a')][state]), longest);
        }
    }

    #[test]
    fn every_transition_leads_to_the_longest_prefix() {
        short_strings().for_each(|pattern| check(&pattern));
    }

    #[test]
    #[should_panic(expected = "no such state")]
    fn a_state_past_the_last_is_refused() {
        Automaton::new(b"ab").step(3, b'a');
    }

    #[test]
    #[ignore = "slow"]
    fn many_texts() {
        many_strings().for_each(|text| check(&text));
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn long_patterns(pattern in long_text(100)) {
            check(&pattern);
        }
    }
}
