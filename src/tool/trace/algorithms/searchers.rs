//! The six searchers, alone or side by side.

use super::run::{Run, Searcher};
use super::{states, windows};
use crate::trace::input::Input;
use crate::trace::model::Trace;
use crate::trace::wording::matches_found;

pub fn record(trace: &mut Trace, input: &Input, searcher: Searcher) {
    draw(trace, input, searcher, &Run::new(input, searcher));
}

fn draw(trace: &mut Trace, input: &Input, searcher: Searcher, run: &Run) {
    if input.pattern.is_empty() {
        trace.note("The empty pattern matches at every position, so there is nothing to draw.");
    } else if trace.has_room(input) {
        match searcher {
            Searcher::Naive => windows::naive(trace, input, run),
            Searcher::RabinKarp => windows::rabin_karp(trace, input, run),
            Searcher::Kmp => windows::kmp(trace, input, run),
            Searcher::Sunday => windows::sunday(trace, input, run),
            Searcher::Automaton => states::automaton(trace, input),
            Searcher::ShiftAnd => states::shift_and(trace, input),
        }
    }
    trace.conclude(
        matches_found(&run.matches),
        run.describe_work(input.text.len()),
    );
}

pub fn compare(trace: &mut Trace, input: &Input) {
    let columns = [
        "prepare",
        "comparisons",
        "look-ups",
        "hashed",
        "letters seen",
        "matches",
    ];
    trace.table("");
    trace.listing("searcher", &columns);
    for (name, searcher) in [
        ("naive", Searcher::Naive),
        ("rabin-karp", Searcher::RabinKarp),
        ("kmp", Searcher::Kmp),
        ("automaton", Searcher::Automaton),
        ("sunday", Searcher::Sunday),
        ("shift-and", Searcher::ShiftAnd),
    ] {
        let run = Run::new(input, searcher);
        let counts = [
            run.preparation.total(),
            run.search.comparisons,
            run.search.look_ups,
            run.search.hashed,
            run.search.letters_seen(),
            run.matches.len(),
        ];
        trace.row(name, 0, counts);
        let mut lane = Trace::new(name);
        draw(&mut lane, input, searcher, &run);
        trace.lanes.push(lane);
    }
    trace.note("\"prepare\" counts operations on the pattern. The other columns count the search.");
    trace.result = trace.lanes[0].result.clone();
}
