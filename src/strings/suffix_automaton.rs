//! The suffix automaton: the smallest automaton that reads every suffix of a text.
//!
//! Every substring leads from [`ROOT`] to a state, and two substrings share a
//! state when they end at the same positions. A state therefore holds the
//! suffixes of its longest string, down to one letter longer than the longest
//! string of its [`link`](SuffixAutomaton::link).
//!
//! There are at most 2n + 1 states and 3n transitions. Building takes expected
//! O(n) time and O(n) space, and a step expected O(1), whatever the alphabet.
//!
//! ```
//! use needlework::strings::suffix_automaton::SuffixAutomaton;
//!
//! let automaton = SuffixAutomaton::new(b"banana");
//! assert_eq!(automaton.distinct_substrings(), 15);
//! assert_eq!(automaton.state_of(b"nab"), None);
//!
//! let state = automaton.state_of(b"ana").unwrap();
//! assert_eq!(automaton.first_end(state), 4);
//! assert_eq!(automaton.occurrences()[state], 2);
//! ```

#[cfg(test)]
mod tests;

use std::hash::Hash;

use super::edges::Edges;

/// The state of the empty string.
pub const ROOT: usize = 0;

/// The automaton of a text that can grow. Its methods panic on a state it does not have.
#[derive(Clone, Debug)]
pub struct SuffixAutomaton<T> {
    edges: Edges<T>,
    states: Vec<State>,
    last: usize,
    substrings: u64,
}

#[derive(Clone, Copy, Debug, Default)]
struct State {
    length: u32,
    link: u32,
    first_end: u32,
}

impl<T: Copy + Eq + Hash> SuffixAutomaton<T> {
    /// The automaton of `text`, which may be empty.
    pub fn new(text: &[T]) -> Self {
        let mut automaton = Self {
            edges: Edges::with_capacity(2 * text.len() + 1),
            states: Vec::with_capacity(2 * text.len() + 1),
            last: ROOT,
            substrings: 0,
        };
        automaton.edges.add_node();
        automaton.states.push(State::default());
        for &letter in text {
            automaton.push(letter);
        }
        automaton
    }

    /// Appends `letter` to the text and returns the state of the whole text.
    ///
    /// This may split a state, moving its shorter strings to a new one.
    pub fn push(&mut self, letter: T) -> usize {
        let new = self.edges.add_node();
        let length = self.states[self.last].length + 1;
        self.states.push(State {
            length,
            link: ROOT as u32,
            first_end: length,
        });
        // Suffixes never yet followed by this letter now lead to the new state.
        // The longest one that was followed by it gives the link.
        let mut suffix = Some(self.last);
        while let Some(state) = suffix {
            let target = *self.edges.target_or_insert(state, letter, new) as usize;
            if target != new {
                self.states[new].link = self.split(state, letter, target) as u32;
                break;
            }
            suffix = self.link(state);
        }
        let repeated = self.length(self.states[new].link as usize);
        self.substrings += u64::from(length) - repeated as u64;
        self.last = new;
        new
    }

    /// The state whose longest string is that of `from` followed by `letter`,
    /// split off from `target` if that holds longer strings too.
    fn split(&mut self, from: usize, letter: T, target: usize) -> usize {
        let length = self.states[from].length + 1;
        let original = self.states[target];
        if original.length == length {
            return target;
        }
        let copy = self.edges.add_copy(target);
        self.states.push(State { length, ..original });
        self.states[target].link = copy as u32;
        let mut suffix = Some(from);
        while let Some(state) = suffix {
            let edge = self.edges.target_or_insert(state, letter, target);
            if *edge as usize != target {
                break;
            }
            *edge = copy as u32;
            suffix = self.link(state);
        }
        copy
    }

    /// The number of states, which are numbered from [`ROOT`].
    pub fn state_count(&self) -> usize {
        self.states.len()
    }

    /// The state reached from `state` by `letter`.
    pub fn step(&self, state: usize, letter: T) -> Option<usize> {
        self.edges.target(state, letter)
    }

    /// The transitions out of `state`, as letter and target, in no particular order.
    pub fn transitions(&self, state: usize) -> impl Iterator<Item = (T, usize)> + '_ {
        self.edges.leaving(state)
    }

    /// The state of the longest suffix that ends in more places; `None` for the root.
    pub fn link(&self, state: usize) -> Option<usize> {
        (state != ROOT).then(|| self.states[state].link as usize)
    }

    /// The length of the longest string of `state`.
    pub fn length(&self, state: usize) -> usize {
        self.states[state].length as usize
    }

    /// Where the strings of `state` first end, as the end of a half-open range.
    pub fn first_end(&self, state: usize) -> usize {
        self.states[state].first_end as usize
    }

    /// The state of `pattern`, if it is a substring of the text.
    pub fn state_of(&self, pattern: &[T]) -> Option<usize> {
        let step = |state, &letter| self.step(state, letter);
        pattern.iter().try_fold(ROOT, step)
    }

    /// The number of distinct non-empty substrings of the text. Time O(1).
    pub fn distinct_substrings(&self) -> u64 {
        self.substrings
    }

    /// All states, shortest first. Transitions lead forwards in this order and
    /// links backwards, so it is the order for dynamic programming. Time O(n).
    pub fn states_by_length(&self) -> Vec<usize> {
        let mut slots = vec![0; self.length(self.last) + 2];
        for state in &self.states {
            slots[state.length as usize + 1] += 1;
        }
        for length in 1..slots.len() {
            slots[length] += slots[length - 1];
        }
        let mut order = vec![ROOT; self.states.len()];
        for state in 0..self.states.len() {
            let slot = &mut slots[self.length(state)];
            order[*slot] = state;
            *slot += 1;
        }
        order
    }

    /// For each state, how often each of its strings occurs, overlaps included.
    /// The empty string occurs n + 1 times. Time O(n).
    pub fn occurrences(&self) -> Vec<usize> {
        // Each end position is counted at the prefix that ends there, then passed on.
        let is_prefix = |state: &State| usize::from(state.length == state.first_end);
        let mut counts: Vec<usize> = self.states.iter().map(is_prefix).collect();
        for &state in self.states_by_length()[1..].iter().rev() {
            counts[self.states[state].link as usize] += counts[state];
        }
        counts
    }

    /// For each letter of `other`, the longest substring of the text that ends
    /// with it there, as `(state, length)`. Expected time O(`other.len()`).
    ///
    /// ```
    /// use needlework::strings::suffix_automaton::SuffixAutomaton;
    ///
    /// let automaton = SuffixAutomaton::new(b"banana");
    /// let lengths = automaton.longest_matches(b"canal").map(|(_, length)| length);
    /// assert_eq!(lengths.collect::<Vec<_>>(), [0, 1, 2, 3, 0]);
    /// ```
    pub fn longest_matches<'a>(
        &'a self,
        other: &'a [T],
    ) -> impl Iterator<Item = (usize, usize)> + 'a {
        let (mut state, mut length) = (ROOT, 0);
        other.iter().map(move |&letter| {
            loop {
                if let Some(next) = self.step(state, letter) {
                    (state, length) = (next, length + 1);
                    return (state, length);
                }
                let Some(link) = self.link(state) else {
                    return (ROOT, 0);
                };
                (state, length) = (link, self.length(link));
            }
        })
    }
}

/// A longest substring of all the `texts`; empty if there are none.
///
/// It runs the others through the automaton of the shortest. Expected time is
/// linear in the total length, and space in the length of the shortest text.
///
/// ```
/// use needlework::strings::suffix_automaton::longest_common_to_all;
///
/// assert_eq!(longest_common_to_all(&["thread", "already", "bead"]), b"ead");
/// ```
pub fn longest_common_to_all<T: Copy + Eq + Hash, S: AsRef<[T]>>(texts: &[S]) -> &[T] {
    let lengths = |&at: &usize| texts[at].as_ref().len();
    let Some(shortest) = (0..texts.len()).min_by_key(lengths) else {
        return &[];
    };
    let automaton = SuffixAutomaton::new(texts[shortest].as_ref());
    let states = 0..automaton.state_count();
    // For each state, the longest of its strings found in every text so far, and
    // in the current one. Zero means none.
    let mut common: Vec<usize> = states
        .clone()
        .map(|state| automaton.length(state))
        .collect();
    let mut found = vec![0; common.len()];
    for text in texts[..shortest].iter().chain(&texts[shortest + 1..]) {
        for (mut state, mut length) in automaton.longest_matches(text.as_ref()) {
            // A match brings all of its suffixes. The climb stops at a state
            // reached before, whose links are done already.
            while found[state] < length {
                found[state] = length;
                state = automaton.link(state).unwrap_or(ROOT);
                length = automaton.length(state);
            }
        }
        for (common, found) in common.iter_mut().zip(&mut found) {
            *common = std::mem::take(found).min(*common);
        }
    }
    let best = states.max_by_key(|&state| common[state]).unwrap_or(ROOT);
    let end = automaton.first_end(best);
    &texts[shortest].as_ref()[end - common[best]..end]
}
