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
//! A letter is any `Copy` value that can be ordered: a byte, a char, an integer
//! or a tuple of them. A search of a whole text is fastest on bytes.
//!
//! For k patterns with m letters in all, of which s differ, building takes
//! O((k + m) log(k + s)) time and O(k + m) space. A search takes O(n log s), and
//! O(1) more for each match it reports.
//!
//! ```
//! use needlework::strings::aho_corasick::AhoCorasick;
//!
//! let automaton = AhoCorasick::new(&["an", "nan", "ban", "x"]);
//! let found: Vec<_> = automaton.find_all(b"banan").map(|m| (m.pattern, m.start)).collect();
//! assert_eq!(found, [(2, 0), (0, 1), (1, 2), (0, 3)]);
//! assert_eq!(automaton.occurrences(b"banan"), [2, 1, 1, 0]);
//! assert_eq!(automaton.first_positions(b"banan"), [Some(1), Some(2), Some(0), None]);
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
mod byte;
mod lanes;
mod scan;
#[cfg(test)]
mod tests;

use std::iter::successors;
use std::ops::Range;
use std::sync::OnceLock;

use self::lanes::Walker;

/// The state of the empty prefix, where a search starts.
pub const ROOT: usize = 0;

/// Ends a list of patterns. An `Option` would double the lists' size.
const NO_PATTERN: u32 = u32::MAX;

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
    states: Vec<State>,
    /// Edge e of the trie reads `letters[e]` and leads to state e + 1.
    letters: Vec<T>,
    /// The state at which each pattern ends, and its length.
    ends: Vec<usize>,
    lengths: Vec<u32>,
    /// For each state, a linked list of the patterns that are its suffixes.
    first_match: Vec<u32>,
    next_match: Vec<u32>,
    /// The distinct letters, in order.
    alphabet: Vec<T>,
    /// A row per state, filled when first needed. It has a column for each letter of the
    /// alphabet, and a last for all others.
    table: OnceLock<Vec<u32>>,
}

#[derive(Clone, Debug, Default)]
struct State {
    parent: u32,
    length: u32,
    link: u32,
    /// The edges to its children, which are sorted by letter.
    edges: Range<u32>,
}

impl<T: Copy + Ord> AhoCorasick<T> {
    /// The state after reading `letter` in `state`.
    ///
    /// Time O(log s) when s is at most 32 or the states times s + 1 are at most
    /// 2<sup>22</sup>. Beyond that the table has no room for the longest states,
    /// and the bound is amortised over a text. The first call fills the table.
    #[inline]
    pub fn step(&self, state: usize, letter: T) -> usize {
        let Ok(column) = self.alphabet.binary_search(&letter) else {
            return ROOT;
        };
        let table = self.table.get_or_init(|| self.tabulate());
        match table.get(state * (self.alphabet.len() + 1) + column) {
            Some(&next) => next as usize,
            None => self.follow(state, letter),
        }
    }

    /// Works out a step: tries ever shorter suffixes until one can take `letter`.
    fn follow(&self, mut state: usize, letter: T) -> usize {
        loop {
            if let Some(child) = self.child(state, letter) {
                return child;
            }
            match self.link(state) {
                Some(shorter) => state = shorter,
                None => return ROOT,
            }
        }
    }

    /// The state one `letter` longer, if some pattern goes on that way.
    fn child(&self, state: usize, letter: T) -> Option<usize> {
        let edges = self.edges(state);
        let found = self.letters[edges.clone()].binary_search(&letter).ok()?;
        Some(edges.start + found + 1)
    }

    fn edges(&self, state: usize) -> Range<usize> {
        let edges = &self.states[state].edges;
        edges.start as usize..edges.end as usize
    }

    /// The states one letter longer, each with its letter, in order.
    pub fn children(&self, state: usize) -> impl Iterator<Item = (T, usize)> + '_ {
        self.edges(state)
            .map(move |edge| (self.letters[edge], edge + 1))
    }

    /// The number of states, the root included.
    pub fn state_count(&self) -> usize {
        self.states.len()
    }

    /// The length of the prefix that `state` stands for.
    pub fn length(&self, state: usize) -> usize {
        self.states[state].length as usize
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
        self.ends[pattern]
    }

    /// The indices of the patterns that are suffixes of `state`, longest first.
    pub fn patterns_at(&self, state: usize) -> impl Iterator<Item = usize> + '_ {
        let listed = |pattern: u32| (pattern != NO_PATTERN).then_some(pattern as usize);
        let next = move |&pattern: &usize| listed(self.next_match[pattern]);
        successors(listed(self.first_match[state]), next)
    }

    /// The match that ends first, and the longest of those.
    pub fn find(&self, text: &[T]) -> Option<Match> {
        self.find_all(text).next()
    }

    /// All matches, lazily: by end, then longest first, then by pattern index.
    #[inline]
    pub fn find_all<'a>(&'a self, text: &'a [T]) -> impl Iterator<Item = Match> + 'a {
        scan::Matches::new(self, text)
    }

    /// How often each pattern occurs. Time O(n log s + m + k), however many matches.
    pub fn occurrences(&self, text: &[T]) -> Vec<usize> {
        let mut visits = vec![0; self.state_count()];
        visits[ROOT] = 1;
        Walker::new(self).walk(ROOT, text, |state| visits[state] += 1);
        // Wherever a state ends in the text, so does its link. Longest states first.
        for state in (1..visits.len()).rev() {
            visits[self.states[state].link as usize] += visits[state];
        }
        self.ends.iter().map(|&end| visits[end]).collect()
    }

    /// Where each pattern first starts. Time O(n log s + m + k), however many matches.
    pub fn first_positions(&self, text: &[T]) -> Vec<Option<usize>> {
        let mut first_end = vec![None; self.state_count()];
        let mut end = 0;
        first_end[ROOT] = Some(end);
        Walker::new(self).walk(ROOT, text, |state| {
            end += 1;
            // The state's suffixes end here too. Once one has been seen, so have the rest.
            let mut suffix = state;
            while first_end[suffix].is_none() {
                first_end[suffix] = Some(end);
                suffix = self.states[suffix].link as usize;
            }
        });
        let first_start = |&state: &usize| Some(first_end[state]? - self.length(state));
        self.ends.iter().map(first_start).collect()
    }

    /// Starts a search of a text that arrives in pieces.
    pub fn stream(&self) -> Stream<'_, T> {
        Stream {
            automaton: self,
            state: ROOT,
            position: 0,
        }
    }

    /// Another name for [`length`](Self::length).
    #[doc(hidden)]
    pub fn depth(&self, state: usize) -> usize {
        self.length(state)
    }

    /// Another name for [`occurrences`](Self::occurrences).
    #[doc(hidden)]
    pub fn counts(&self, text: &[T]) -> Vec<usize> {
        self.occurrences(text)
    }

    fn match_of(&self, pattern: usize, end: usize) -> Match {
        let start = end - self.lengths[pattern] as usize;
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

impl<'a, T: Copy + Ord> Stream<'a, T> {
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
