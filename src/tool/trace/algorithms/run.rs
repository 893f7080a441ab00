//! Runs one of the six searchers on probes, and keeps its matches and its work.

use itertools::Itertools;
use needlework::strings::automaton::Automaton;
use needlework::strings::kmp::Kmp;
use needlework::strings::naive::Naive;
use needlework::strings::rabin_karp::RabinKarp;
use needlework::strings::rolling_hash::RollingHash;
use needlework::strings::shift_and::ShiftAnd;
use needlework::strings::sunday::Sunday;

use crate::trace::input::Input;
use crate::trace::probe::{Recorder, Work};
use crate::trace::wording::count;

#[derive(Clone, Copy)]
pub enum Searcher {
    Naive,
    RabinKarp,
    Kmp,
    Automaton,
    Sunday,
    ShiftAnd,
}

/// One whole search.
pub struct Run {
    pub matches: Vec<usize>,
    pub preparation: Work,
    pub search: Work,
}

impl Run {
    pub fn new(input: &Input, searcher: Searcher) -> Self {
        let recorder = Recorder::new(input);
        let (text, pattern) = (recorder.text(), recorder.pattern());
        // The searchers share a shape, but no trait.
        macro_rules! run {
            ($searcher:expr) => {{
                let searcher = $searcher;
                let preparation = recorder.take();
                let matches = searcher.find_all(&text).collect();
                Self {
                    matches,
                    preparation,
                    search: recorder.take(),
                }
            }};
        }
        match (searcher, &input.classes) {
            (Searcher::Naive, _) => run!(Naive::new(&pattern)),
            (Searcher::RabinKarp, _) => run!(RabinKarp::with_hash(
                &pattern,
                RollingHash::with_base(input.base)
            )),
            (Searcher::Kmp, _) => run!(Kmp::new(&pattern)),
            (Searcher::Automaton, _) => run!(Automaton::new(&pattern)),
            (Searcher::Sunday, _) => run!(Sunday::new(&pattern)),
            (Searcher::ShiftAnd, None) => run!(ShiftAnd::new(&pattern)),
            (Searcher::ShiftAnd, Some(classes)) => {
                // A probe cannot stand in a range, so each class is handed over
                // as the set of the text's letters that it accepts.
                let letters = input
                    .text
                    .iter()
                    .zip(&text)
                    .unique_by(|&(letter, _)| letter)
                    .collect_vec();
                let set = |position| {
                    let accepted = letters
                        .iter()
                        .filter(move |(letter, _)| bit(classes.mask(**letter), position));
                    accepted.map(|&(_, &probe)| probe)
                };
                run!(ShiftAnd::from_sets((0..classes.pattern_len()).map(set)))
            }
        }
    }

    pub fn describe_work(&self, text_len: usize) -> String {
        let search = &self.search;
        let mut parts = vec![count(search.comparisons, "comparison")];
        if search.look_ups > 0 {
            parts.push(count(search.look_ups, "look-up"));
        }
        if search.hashed > 0 {
            parts.push(count(search.hashed, "letter hashed in or out"));
        }
        format!(
            "{}; {} of {} seen; {} to prepare",
            parts.join(", "),
            search.letters_seen(),
            count(text_len, "letter"),
            count(self.preparation.total(), "operation"),
        )
    }
}

/// Bit `position` of a Shift-And mask or state.
pub fn bit(words: &[u64], position: usize) -> bool {
    (words[position / 64] >> (position % 64)) & 1 == 1
}
