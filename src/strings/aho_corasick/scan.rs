//! The search behind `find_all`.

use super::{AhoCorasick, Match, ROOT};

pub struct Matches<'a, T> {
    automaton: &'a AhoCorasick<T>,
    text: &'a [T],
    state: usize,
    end: usize,
    pending: Option<u32>,
}

impl<'a, T: Copy + Ord> Matches<'a, T> {
    pub fn new(automaton: &'a AhoCorasick<T>, text: &'a [T]) -> Self {
        Self {
            automaton,
            text,
            state: ROOT,
            end: 0,
            pending: automaton.first_match[ROOT],
        }
    }
}

impl<T: Copy + Ord> Iterator for Matches<'_, T> {
    type Item = Match;

    fn next(&mut self) -> Option<Match> {
        while self.pending.is_none() {
            self.state = self.automaton.step(self.state, *self.text.get(self.end)?);
            self.end += 1;
            self.pending = self.automaton.first_match[self.state];
        }
        let pattern = self.pending? as usize;
        self.pending = self.automaton.next_match[pattern];
        Some(self.automaton.match_of(pattern, self.end))
    }
}
