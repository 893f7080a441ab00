//! Aho-Corasick: every occurrence of many patterns in one pass over a text.
//!
//! The states are the distinct prefixes of the patterns. After each letter the
//! automaton is at the longest of them that is a suffix of the text read so far.
//! States are numbered from [`ROOT`] by length, then in dictionary order, so a
//! state's parent and link both come before it.
//!
//! Patterns may repeat, and each copy is reported. An empty pattern matches at
//! every position from 0 to n.
//!
//! For k patterns with m letters in all, of which s differ, building takes
//! O(k + m log m) time and O(k + m) space. A search takes O(n log s), and O(1)
//! more for each match it reports. Over bytes, read every log s as a constant.
//!
//! ```
//! use needlework::strings::aho_corasick::AhoCorasick;
//!
//! let automaton = AhoCorasick::new(&["an", "nan", "ban", "x"]);
//! let found: Vec<_> = automaton.find_all(b"banan").map(|m| (m.pattern, m.start)).collect();
//! assert_eq!(found, [(2, 0), (0, 1), (1, 2), (0, 3)]);
//! assert_eq!(automaton.counts(b"banan"), [2, 1, 1, 0]);
//! ```
//!
//! The states are open for dynamic programming. Here they count the strings of
//! ten bits that hold neither `00` nor `111`:
//!
//! ```
//! use needlework::strings::aho_corasick::{AhoCorasick, ROOT};
//!
//! let automaton = AhoCorasick::new(&["00", "111"]);
//! let mut ways = vec![0; automaton.state_count()];
//! ways[ROOT] = 1;
//! for _ in 0..10 {
//!     let mut longer = vec![0; ways.len()];
//!     for (state, count) in ways.iter().enumerate() {
//!         for next in [b'0', b'1'].map(|bit| automaton.step(state, bit)) {
//!             if automaton.patterns_at(next).next().is_none() {
//!                 longer[next] += count;
//!             }
//!         }
//!     }
//!     ways = longer;
//! }
//! assert_eq!(ways.iter().sum::<u32>(), 28);
//! ```

mod build;
#[cfg(test)]
mod tests;

use std::ops::Range;

use super::letter_map::LetterMap;

/// The state of the empty prefix, where a search starts.
pub const ROOT: usize = 0;

const NONE: u32 = u32::MAX;

/// The table of transitions may always have this many entries, and grows by so
/// many per state. If that is too few, only the shallowest states get a row.
const MIN_CELLS: usize = 1 << 20;
const CELLS_PER_STATE: usize = 32;

/// An occurrence: `text[start..end]` equals `patterns[pattern]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Match {
    /// The index of the pattern.
    pub pattern: usize,
    /// The first position.
    pub start: usize,
    /// One past the last position.
    pub end: usize,
}

/// The automaton of a list of patterns. Its methods panic on a state or a pattern
/// index that it does not have.
#[derive(Clone, Debug)]
pub struct AhoCorasick<T> {
    /// Column 0 is for all the letters that no pattern has.
    columns: LetterMap<T>,
    width: usize,
    states: Vec<State>,
    /// Trie edge e has `letters[e]` and leads to state e + 1. A state's edges are
    /// sorted and start at `first_child[state]`.
    letters: Vec<T>,
    first_child: Vec<u32>,
    /// A row of transitions for each of the first states.
    table: Vec<u32>,
    /// Linked lists of the patterns that end at each state, sharing their tails.
    first_match: Vec<u32>,
    next_match: Vec<u32>,
    ends: Vec<u32>,
}

#[derive(Clone, Copy, Debug, Default)]
struct State {
    parent: u32,
    depth: u32,
    link: u32,
}

impl<T: Copy + Ord + TryInto<u8>> AhoCorasick<T> {
    /// Builds the automaton. Strings as patterns give an automaton over bytes.
    ///
    /// # Panics
    ///
    /// If the patterns and their letters number 2<sup>32</sup> - 1 or more.
    pub fn new<P: AsRef<[T]>>(patterns: &[P]) -> Self {
        let patterns: Vec<&[T]> = patterns.iter().map(P::as_ref).collect();
        build::build(&patterns, MIN_CELLS, CELLS_PER_STATE)
    }

    /// The match that ends first, and the longest of those.
    pub fn find(&self, text: &[T]) -> Option<Match> {
        self.find_all(text).next()
    }

    /// All matches, lazily: by end, then longest first, then by pattern index.
    pub fn find_all<'a>(&'a self, text: &'a [T]) -> impl Iterator<Item = Match> + 'a {
        let (mut state, mut end, mut pending) = (ROOT, 0, self.first_match[ROOT]);
        std::iter::from_fn(move || {
            while pending == NONE {
                state = self.step(state, *text.get(end)?);
                end += 1;
                pending = self.first_match[state];
            }
            let pattern = pending as usize;
            pending = self.next_match[pattern];
            Some(self.match_of(pattern, end))
        })
    }

    /// How often each pattern occurs. Time O(n log s + m + k), however many matches.
    pub fn counts(&self, text: &[T]) -> Vec<usize> {
        let mut visits = vec![0; self.states.len()];
        let mut state = ROOT;
        visits[ROOT] = 1;
        for &letter in text {
            state = self.step(state, letter);
            visits[state] += 1;
        }
        for state in (1..visits.len()).rev() {
            visits[self.states[state].link as usize] += visits[state];
        }
        self.ends.iter().map(|&end| visits[end as usize]).collect()
    }

    /// Starts a search of a text that arrives in pieces.
    pub fn stream(&self) -> Stream<'_, T> {
        Stream {
            automaton: self,
            state: ROOT,
            position: 0,
        }
    }

    /// The number of states, the root included.
    pub fn state_count(&self) -> usize {
        self.states.len()
    }

    /// The state after reading `letter` in `state`.
    ///
    /// Time O(log s) when s is below 32 or the states times s + 1 are at most
    /// 2<sup>20</sup>. Beyond that, to keep memory linear, deep states fall back
    /// along their links as in KMP, and the bound is amortised over a text.
    #[inline]
    pub fn step(&self, mut state: usize, letter: T) -> usize {
        let column = self.columns.get(letter);
        loop {
            if let Some(&next) = self.table.get(state * self.width + column) {
                return next as usize;
            }
            let edges = self.edges(state);
            if let Ok(at) = self.letters[edges.clone()].binary_search(&letter) {
                return edges.start + at + 1;
            }
            state = self.states[state].link as usize;
        }
    }

    /// The length of the prefix that `state` stands for.
    pub fn depth(&self, state: usize) -> usize {
        self.states[state].depth as usize
    }

    /// The state one letter shorter; `None` for the root.
    pub fn parent(&self, state: usize) -> Option<usize> {
        (state != ROOT).then(|| self.states[state].parent as usize)
    }

    /// The longest proper suffix of `state` that is a state; `None` for the root.
    pub fn link(&self, state: usize) -> Option<usize> {
        (state != ROOT).then(|| self.states[state].link as usize)
    }

    /// The longest proper suffix of `state` that is a whole pattern, as a state.
    ///
    /// A chain of these visits equal patterns once, so it is O(sqrt m) long.
    pub fn output_link(&self, state: usize) -> Option<usize> {
        let pattern = self.patterns_at(self.link(state)?).next()?;
        Some(self.state_of(pattern))
    }

    /// The state of the whole of `patterns[pattern]`.
    pub fn state_of(&self, pattern: usize) -> usize {
        self.ends[pattern] as usize
    }

    /// The indices of the patterns that are suffixes of `state`, longest first.
    pub fn patterns_at(&self, state: usize) -> impl Iterator<Item = usize> + '_ {
        let listed = |pattern: u32| (pattern != NONE).then_some(pattern as usize);
        let first = listed(self.first_match[state]);
        std::iter::successors(first, move |&pattern| listed(self.next_match[pattern]))
    }

    fn edges(&self, state: usize) -> Range<usize> {
        self.first_child[state] as usize..self.first_child[state + 1] as usize
    }

    fn match_of(&self, pattern: usize, end: usize) -> Match {
        let start = end - self.depth(self.state_of(pattern));
        Match {
            pattern,
            start,
            end,
        }
    }
}

/// A search in progress. It keeps none of the text.
///
/// ```
/// use needlework::strings::aho_corasick::AhoCorasick;
///
/// let automaton = AhoCorasick::new(&["needle"]);
/// let mut stream = automaton.stream();
/// assert_eq!(stream.feed(b"a nee"), []);
/// assert_eq!(stream.feed(b"dles")[0].start, 2);
/// ```
#[derive(Clone, Debug)]
pub struct Stream<'a, T> {
    automaton: &'a AhoCorasick<T>,
    state: usize,
    position: usize,
}

impl<'a, T: Copy + Ord + TryInto<u8>> Stream<'a, T> {
    /// Reads one letter and returns the matches that it completes, with positions
    /// counted from the start of the stream.
    pub fn push(&mut self, letter: &T) -> impl Iterator<Item = Match> + 'a {
        self.state = self.automaton.step(self.state, *letter);
        self.position += 1;
        self.current_matches()
    }

    /// Reads a chunk and returns the matches that it completes.
    pub fn feed(&mut self, chunk: &[T]) -> Vec<Match> {
        let mut found = Vec::new();
        for letter in chunk {
            found.extend(self.push(letter));
        }
        found
    }

    /// The matches that end here. Only this can report an empty pattern's match
    /// at 0, which no letter completes.
    pub fn current_matches(&self) -> impl Iterator<Item = Match> + 'a {
        let (automaton, end) = (self.automaton, self.position);
        let patterns = automaton.patterns_at(self.state);
        patterns.map(move |pattern| automaton.match_of(pattern, end))
    }

    /// The state of the automaton after the letters read so far.
    pub fn state(&self) -> usize {
        self.state
    }

    /// How many letters have been read.
    pub fn position(&self) -> usize {
        self.position
    }
}
