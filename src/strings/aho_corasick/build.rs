//! Construction: the trie, its links, the lists of matches, and the table of steps.

use std::sync::OnceLock;

use super::{AhoCorasick, NO_PATTERN, ROOT, State};

impl<T: Copy + Ord> AhoCorasick<T> {
    /// Builds the automaton. Strings as patterns give an automaton over bytes.
    ///
    /// # Panics
    ///
    /// If the patterns and their letters number 2<sup>32</sup> - 1 or more.
    pub fn new<P: AsRef<[T]>>(patterns: &[P]) -> Self {
        let lengths = patterns.iter().map(|pattern| pattern.as_ref().len());
        let size = patterns.len() + lengths.clone().sum::<usize>();
        assert!(size < u32::MAX as usize, "the patterns are too long");
        let mut automaton = Self {
            states: vec![State::default()],
            letters: Vec::new(),
            ends: vec![ROOT; patterns.len()],
            lengths: lengths.map(|length| length as u32).collect(),
            first_match: Vec::new(),
            next_match: vec![NO_PATTERN; patterns.len()],
            alphabet: Vec::new(),
            table: OnceLock::new(),
        };
        automaton.grow_trie(patterns);
        automaton.add_links();
        automaton.list_matches();
        automaton
    }

    /// Makes a state for each distinct prefix: all of one letter, then all of two,
    /// and so on.
    fn grow_trie(&mut self, patterns: &[impl AsRef<[T]>]) {
        let mut growing: Vec<u32> = (0..patterns.len() as u32).collect();
        let mut wanted = Vec::new();
        for length in 0..self.lengths.iter().max().map_or(0, |&most| most as usize) {
            // Each pattern that goes on wants an edge. Sorting puts equal ones side by side.
            wanted.extend(growing.drain(..).filter_map(|pattern| {
                let letter = *patterns[pattern as usize].as_ref().get(length)?;
                Some((self.ends[pattern as usize] as u32, letter, pattern))
            }));
            wanted.sort_unstable_by_key(|&(parent, letter, _)| (parent, letter));
            let mut previous = None;
            for (parent, letter, pattern) in wanted.drain(..) {
                if previous.replace((parent, letter)) != Some((parent, letter)) {
                    self.add_state(parent as usize, letter);
                }
                self.ends[pattern as usize] = self.states.len() - 1;
                growing.push(pattern);
            }
        }
        self.alphabet = self.letters.clone();
        self.alphabet.sort_unstable();
        self.alphabet.dedup();
    }

    /// The children of one parent are added in a row, so its edges form a range.
    fn add_state(&mut self, parent: usize, letter: T) {
        let edge = self.letters.len() as u32;
        let siblings = self.edges(parent).len() as u32;
        self.states[parent].edges = edge - siblings..edge + 1;
        self.letters.push(letter);
        self.states.push(State {
            parent: parent as u32,
            length: self.states[parent].length + 1,
            ..State::default()
        });
    }

    /// A proper suffix of a state is a proper suffix of its parent, plus its last
    /// letter. Going breadth first, every shorter state has its link already.
    fn add_links(&mut self) {
        for state in 1..self.states.len() {
            let parent = self.states[state].parent as usize;
            if let Some(suffix) = self.link(parent) {
                self.states[state].link = self.follow(suffix, self.letters[state - 1]) as u32;
            }
        }
    }

    /// A state's list holds the patterns that equal it, and then joins its link's list.
    fn list_matches(&mut self) {
        self.first_match = vec![NO_PATTERN; self.states.len()];
        for (pattern, &state) in self.ends.iter().enumerate().rev() {
            self.next_match[pattern] = self.first_match[state];
            self.first_match[state] = pattern as u32;
        }
        for state in 1..self.states.len() {
            let shorter = self.first_match[self.states[state].link as usize];
            match self.patterns_at(state).last() {
                Some(last) => self.next_match[last] = shorter,
                None => self.first_match[state] = shorter,
            }
        }
    }

    /// Every answer of `follow`, row by row. A state steps as its link does, except
    /// where it has a child. On a large alphabet only the shortest states get a
    /// row, which keeps memory linear.
    pub(super) fn tabulate(&self) -> Vec<u32> {
        const CELLS_PER_STATE: usize = 33;
        const CELLS_AT_LEAST: usize = 1 << 22;
        let width = self.alphabet.len() + 1;
        let cells = CELLS_AT_LEAST.max(CELLS_PER_STATE * self.states.len());
        let rows = self.states.len().min(cells / width);
        let mut table = vec![ROOT as u32; rows * width];
        for state in 0..rows {
            if let Some(link) = self.link(state) {
                table.copy_within(link * width..(link + 1) * width, state * width);
            }
            for (letter, child) in self.children(state) {
                let column = self.alphabet.partition_point(|&other| other < letter);
                table[state * width + column] = child as u32;
            }
        }
        table
    }
}
