//! The searchers that compare letters. A step is one alignment of the pattern.

use itertools::Itertools;
use needlework::strings::kmp::prefix_function;
use needlework::strings::rolling_hash::RollingHash;
use needlework::strings::sunday::Sunday;

use super::run::Run;
use crate::trace::input::Input;
use crate::trace::model::{Mark, Trace};
use crate::trace::probe::{Comparison, Recorder};
use crate::trace::wording::{quoted, visible};

/// The comparisons made at each alignment that the search visited.
fn alignments(run: &Run) -> impl Iterator<Item = (usize, &[Comparison])> {
    let groups = run
        .search
        .log
        .chunk_by(|a, b| a.alignment() == b.alignment());
    groups.map(|compared| (compared[0].alignment(), compared))
}

fn draw_window(trace: &mut Trace, input: &Input, start: usize, work: &[(usize, &'static str)]) {
    trace.step(format!("window at {start}"), work);
    trace.indexed("text", &input.text);
    trace.letters("pattern", start, &input.pattern);
}

/// How the comparisons at one alignment ended.
fn outcome(input: &Input, run: &Run, start: usize, compared: &[Comparison]) -> String {
    match compared.last() {
        _ if run.matches.contains(&start) => format!("Match at {start}."),
        Some(last) if !last.equal => {
            let (found, wanted) = (input.text[last.later], input.pattern[last.earlier]);
            format!("{} is not {}.", visible(found), visible(wanted))
        }
        _ => "The text ends.".to_owned(),
    }
}

fn movement(start: usize, distance: usize) -> String {
    let (first, last) = (start + 1, start + distance - 1);
    match distance {
        1 => "move 1".to_owned(),
        2 => format!("move 2, skipping window {first}"),
        3 => format!("move 3, skipping windows {first} and {last}"),
        _ => format!("move {distance}, skipping windows {first} to {last}"),
    }
}

fn begin_steps(trace: &mut Trace, input: &Input, marks: &[Mark]) {
    if input.pattern.len() > input.text.len() {
        trace.table("The pattern is longer than the text, so no window fits.");
    } else {
        trace.legend(marks);
    }
}

pub fn naive(trace: &mut Trace, input: &Input, run: &Run) {
    trace.table("No table: every window is compared from its first letter");
    begin_steps(trace, input, &[Mark::Equal, Mark::Different]);
    for (start, compared) in alignments(run) {
        draw_window(trace, input, start, &[(compared.len(), "comparison")]);
        trace.progress(start, 0, compared);
        let next = match compared.iter().filter(|c| c.equal).count() {
            _ if start + input.pattern.len() == input.text.len() => {
                "That was the last window.".to_owned()
            }
            0 => "Move 1.".to_owned(),
            1 => "Move 1, forgetting 1 matched letter.".to_owned(),
            matched => format!("Move 1, forgetting {matched} matched letters."),
        };
        trace.say(format!("{} {next}", outcome(input, run, start, compared)));
    }
}

pub fn rabin_karp(trace: &mut Trace, input: &Input, run: &Run) {
    let recorder = Recorder::new(input);
    let (text, pattern) = (recorder.text(), recorder.pattern());
    let function = RollingHash::with_base(input.base);
    let wanted = function.hash(&pattern);

    trace.table(format!(
        "Digits: a hash is a window read in base {}, modulo 2^61 - 1",
        input.base
    ));
    trace.letters("letter", 0, &input.alphabet);
    let digits = trace.row(
        "digit",
        0,
        input
            .alphabet
            .iter()
            .map(|&letter| function.hash(&[input.rank(letter)])),
    );
    trace.say(format!(
        "The pattern {} has hash {wanted}.",
        quoted(&input.pattern)
    ));
    begin_steps(trace, input, &[Mark::Equal, Mark::Different]);

    for (start, hash) in function.windows(&text, pattern.len()).enumerate() {
        let compared = run.search.select(|c| c.alignment() == start);
        let hashed = match start.checked_sub(1) {
            None => (0..pattern.len()).collect(),
            Some(old) => vec![old, old + pattern.len()],
        };
        let work = [
            (compared.len(), "comparison"),
            (hashed.len(), "letter hashed in or out"),
        ];
        draw_window(trace, input, start, &work);
        for &i in &hashed {
            trace.reads(digits, input.rank(input.text[i]));
        }
        trace.progress(start, 0, &compared);
        let letter = |i: usize| visible(input.text[hashed[i]]);
        let source = match start {
            0 => "The first window has".to_owned(),
            _ => format!("Drop {}, add {}:", letter(0), letter(1)),
        };
        let verdict = if compared.is_empty() {
            format!("not {wanted}, so nothing is compared.")
        } else if run.matches.contains(&start) {
            format!("a hit, and the letters agree. Match at {start}.")
        } else {
            format!(
                "a hit, but a collision: {}",
                outcome(input, run, start, &compared)
            )
        };
        trace.say(format!("{source} hash {hash}, {verdict}"));
    }
}

pub fn kmp(trace: &mut Trace, input: &Input, run: &Run) {
    trace.table("Prefix function: the longest border of each prefix of the pattern");
    trace.indexed("pattern", &input.pattern);
    let borders = trace.row("border", 0, prefix_function(&input.pattern));
    trace.legend(&[Mark::Equal, Mark::Different, Mark::Known]);

    let steps = alignments(run).collect_vec();
    for (step, &(start, compared)) in steps.iter().enumerate() {
        let known = compared[0].earlier;
        draw_window(trace, input, start, &[(compared.len(), "comparison")]);
        trace.progress(start, known, compared);

        let ending = outcome(input, run, start, compared);
        let Some(&(next_start, next_compared)) = steps.get(step + 1) else {
            trace.say(ending);
            break;
        };
        let matched = &input.pattern[..known + compared.iter().filter(|c| c.equal).count()];
        if let Some(last) = matched.len().checked_sub(1) {
            trace.reads(borders, last);
        }
        let reason = match &matched[..next_compared[0].earlier] {
            [] if matched.is_empty() => "Nothing has matched".to_owned(),
            [] => format!("{} has no border", quoted(matched)),
            border => format!("Keep the border {} of {}", quoted(border), quoted(matched)),
        };
        trace.say(format!(
            "{ending} {reason}: {}.",
            movement(start, next_start - start)
        ));
    }
}

pub fn sunday(trace: &mut Trace, input: &Input, run: &Run) {
    let searcher = Sunday::new(&input.pattern);
    trace.table("Shifts: how far to move for each letter past the window");
    trace.letters("letter", 0, &input.alphabet);
    let shifts = trace.row(
        "shift",
        0,
        input.alphabet.iter().map(|&letter| searcher.shift(letter)),
    );
    begin_steps(
        trace,
        input,
        &[Mark::Equal, Mark::Different, Mark::LookedUp],
    );

    for (start, compared) in alignments(run) {
        let end = start + input.pattern.len();
        let past = input.text.get(end).copied();
        let work = [
            (compared.len(), "comparison"),
            (past.iter().len(), "look-up"),
        ];
        draw_window(trace, input, start, &work);
        let marks = compared.iter().map(|c| (c.later, Mark::of(c)));
        trace.marks(marks.chain(past.map(|_| (end, Mark::LookedUp))));

        let reason = past.map_or(
            "No letter lies past the window: stop.".to_owned(),
            |letter| {
                let shift = searcher.shift(letter);
                trace.reads(shifts, input.rank(letter));
                let place = match input.pattern.len().checked_sub(shift) {
                    Some(i) => format!("last at {i} in the pattern"),
                    None => "not in the pattern".to_owned(),
                };
                let action = if end + shift > input.text.len() {
                    format!("moving {shift} overruns the text, so stop")
                } else {
                    movement(start, shift)
                };
                format!("Past the window is {}, {place}: {action}.", visible(letter))
            },
        );
        trace.say(format!("{} {reason}", outcome(input, run, start, compared)));
    }
}
