//! Runs the six searchers on probes, and reports their results and their work.

use itertools::Itertools;

use super::input::Input;
use super::page::{Page, count, matches_found};
use super::probe::{Recorder, Work};
use super::{states, windows};
use needlework::strings::automaton::Automaton;
use needlework::strings::kmp::Kmp;
use needlework::strings::naive::Naive;
use needlework::strings::rabin_karp::RabinKarp;
use needlework::strings::rolling_hash::RollingHash;
use needlework::strings::shift_and::ShiftAnd;
use needlework::strings::sunday::Sunday;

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
    fn new(input: &Input, searcher: Searcher) -> Self {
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
                        .filter(move |(letter, _)| states::bit(classes.mask(**letter), position));
                    accepted.map(|&(_, &probe)| probe)
                };
                run!(ShiftAnd::from_sets((0..classes.pattern_len()).map(set)))
            }
        }
    }

    fn describe_work(&self, text_len: usize) -> String {
        let search = &self.search;
        let mut parts = vec![count(search.comparisons, "comparison")];
        if search.look_ups > 0 {
            parts.push(count(search.look_ups, "look-up"));
        }
        if search.hashed > 0 {
            parts.push(count(search.hashed, "letter") + " hashed in or out");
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

pub fn trace(page: &mut Page, input: &Input, searcher: Searcher) {
    let run = Run::new(input, searcher);
    if input.pattern.is_empty() {
        page.line("The empty pattern matches at every position, so there is nothing to draw.");
    } else if page.has_room() {
        match searcher {
            Searcher::Naive => windows::naive(page, input, &run),
            Searcher::RabinKarp => windows::rabin_karp(page, input, &run),
            Searcher::Kmp => windows::kmp(page, input, &run),
            Searcher::Sunday => windows::sunday(page, input, &run),
            Searcher::Automaton => states::automaton(page, input),
            Searcher::ShiftAnd => states::shift_and(page, input),
        }
    }
    page.conclude(
        matches_found(&run.matches),
        run.describe_work(input.text.len()),
    );
}

pub fn compare(page: &mut Page, input: &Input) {
    let runs = [
        ("naive", Searcher::Naive),
        ("rabin-karp", Searcher::RabinKarp),
        ("kmp", Searcher::Kmp),
        ("automaton", Searcher::Automaton),
        ("sunday", Searcher::Sunday),
        ("shift-and", Searcher::ShiftAnd),
    ]
    .map(|(name, searcher)| (name, Run::new(input, searcher)));

    let head = [
        "searcher",
        "prepare",
        "comparisons",
        "look-ups",
        "hashed",
        "letters seen",
        "matches",
    ];
    let mut rows = vec![head.map(str::to_owned)];
    for (name, run) in &runs {
        rows.push([
            name.to_string(),
            run.preparation.total().to_string(),
            run.search.comparisons.to_string(),
            run.search.look_ups.to_string(),
            run.search.hashed.to_string(),
            run.search.letters_seen().to_string(),
            run.matches.len().to_string(),
        ]);
    }
    page.table(&rows);
    page.line("");
    page.line("\"prepare\" counts operations on the pattern. The other columns count the search.");
    page.result(matches_found(&runs[0].1.matches));
}
