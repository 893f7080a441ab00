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

use super::kmp::prefix_function;
use super::letter_map::LetterMap;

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
        assert!(u32::try_from(pattern.len()).is_ok(), "pattern too long");
        let borders = prefix_function(pattern);
        let mut rows = LetterMap::new(0);
        let mut transitions = vec![0; pattern.len() + 1];
        for &letter in pattern {
            if rows.get(letter) != 0 {
                continue;
            }
            let row = transitions.len();
            *rows.get_mut(letter) = row;
            transitions.push(u32::from(pattern[0] == letter));
            for state in 1..=pattern.len() {
                transitions.push(if pattern.get(state) == Some(&letter) {
                    state as u32 + 1
                } else {
                    // Do as the longest border does, which is already known.
                    transitions[row + borders[state - 1]]
                });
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
        let mut stream = self.stream();
        let before_any_item = stream.current_match();
        let later = text.iter().filter_map(move |letter| stream.push(letter));
        before_any_item.into_iter().chain(later)
    }

    /// Starts a search of a text that arrives piece by piece.
    pub fn stream(&self) -> Stream<'_, T> {
        Stream {
            automaton: self,
            state: 0,
            position: 0,
        }
    }
}

/// A search in progress. It keeps two counters and none of the text.
///
/// ```
/// # use needlework::strings::automaton::Automaton;
/// let automaton = Automaton::new(b"aba");
/// let mut stream = automaton.stream();
/// assert_eq!(stream.feed(b"xabab"), [1]);
/// assert_eq!(stream.push(&b'a'), Some(3));
/// ```
#[derive(Clone, Debug)]
pub struct Stream<'a, T> {
    automaton: &'a Automaton<T>,
    state: usize,
    position: usize,
}

impl<T: Copy + Ord + TryInto<u8>> Stream<'_, T> {
    /// Reads one letter and returns the start of the match that it completes.
    #[inline]
    pub fn push(&mut self, letter: &T) -> Option<usize> {
        self.state = self.automaton.step(self.state, *letter);
        self.position += 1;
        self.current_match()
    }

    /// Reads a chunk and returns the starts of the matches that it completes,
    /// counted from the start of the stream.
    pub fn feed(&mut self, chunk: &[T]) -> Vec<usize> {
        chunk
            .iter()
            .filter_map(|letter| self.push(letter))
            .collect()
    }

    /// The start of the match that ends here. Only this can report the empty
    /// pattern's match at 0, which no letter completes.
    pub fn current_match(&self) -> Option<usize> {
        (self.state == self.automaton.accepting_state).then(|| self.position - self.state)
    }

    /// The length of the longest prefix of the pattern that ends here.
    pub fn state(&self) -> usize {
        self.state
    }

    /// How many letters have been read.
    pub fn position(&self) -> usize {
        self.position
    }
}

#[cfg(test)]
mod tests {
    use itertools::iproduct;

    use super::super::testing::short_strings;
    use super::*;

    #[test]
    fn every_transition_leads_to_the_longest_prefix() {
        for pattern in short_strings() {
            let automaton = Automaton::new(&pattern);
            for (state, letter) in iproduct!(0..=pattern.len(), *b"abcd") {
                let read = [&pattern[..state], &[letter]].concat();
                let longest = (0..=pattern.len()).rfind(|&len| read.ends_with(&pattern[..len]));
                assert_eq!(Some(automaton.step(state, letter)), longest);
            }
        }
    }

    #[test]
    #[should_panic(expected = "no such state")]
    fn a_state_past_the_last_is_refused() {
        Automaton::new(b"ab").step(3, b'a');
    }
}
