//! The searchers that compare letters. A step is one alignment of the pattern.

use itertools::Itertools;

use super::input::Input;
use super::page::{Mark, Page, count, quoted, visible};
use super::probe::{Comparison, Recorder};
use super::searchers::Run;
use needlework::strings::kmp::prefix_function;
use needlework::strings::rolling_hash::RollingHash;
use needlework::strings::sunday::Sunday;

/// The comparisons made at each alignment that the search visited.
fn alignments(run: &Run) -> impl Iterator<Item = (usize, &[Comparison])> {
    let groups = run
        .search
        .log
        .chunk_by(|a, b| a.alignment() == b.alignment());
    groups.map(|compared| (compared[0].alignment(), compared))
}

fn draw_window(page: &mut Page, input: &Input, step: usize, start: usize) {
    page.heading(format!("Step {}: window at {start}", step + 1));
    page.indexed("text", &input.text);
    page.letters("pattern", start, &input.pattern);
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

fn begin_steps(page: &mut Page, input: &Input, marks: &[Mark]) {
    if input.pattern.len() > input.text.len() {
        page.heading("The pattern is longer than the text, so no window fits.");
    } else {
        page.legend(marks);
    }
}

pub fn naive(page: &mut Page, input: &Input, run: &Run) {
    page.heading("No table: every window is compared from its first letter");
    begin_steps(page, input, &[Mark::Equal, Mark::Different]);
    for (step, (start, compared)) in alignments(run).enumerate() {
        draw_window(page, input, step, start);
        page.progress(start, 0, compared);
        let next = match compared.iter().filter(|c| c.equal).count() {
            _ if start + input.pattern.len() == input.text.len() => {
                "That was the last window.".to_owned()
            }
            0 => "Move 1.".to_owned(),
            matched => format!("Move 1, forgetting {}.", count(matched, "matched letter")),
        };
        page.why(format!("{} {next}", outcome(input, run, start, compared)));
    }
}

pub fn rabin_karp(page: &mut Page, input: &Input, run: &Run) {
    let recorder = Recorder::new(input);
    let (text, pattern) = (recorder.text(), recorder.pattern());
    let function = RollingHash::with_base(input.base);
    let wanted = function.hash(&pattern);

    page.heading(format!(
        "Digits: a hash is a window read in base {}, modulo 2^61 - 1",
        input.base
    ));
    page.letters("letter", 0, &input.alphabet);
    page.row(
        "digit",
        0,
        input
            .alphabet
            .iter()
            .map(|&letter| function.hash(&[input.rank(letter)])),
    );
    page.why(format!(
        "The pattern {} has hash {wanted}.",
        quoted(&input.pattern)
    ));
    begin_steps(page, input, &[Mark::Equal, Mark::Different]);

    for (start, hash) in function.windows(&text, pattern.len()).enumerate() {
        let compared = run.search.select(|c| c.alignment() == start);
        draw_window(page, input, start, start);
        page.progress(start, 0, &compared);
        let source = match start.checked_sub(1) {
            None => "The first window has".to_owned(),
            Some(old) => {
                let new = old + pattern.len();
                format!(
                    "Drop {}, add {}:",
                    visible(input.text[old]),
                    visible(input.text[new])
                )
            }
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
        page.why(format!("{source} hash {hash}, {verdict}"));
    }
}

pub fn kmp(page: &mut Page, input: &Input, run: &Run) {
    let borders = prefix_function(&input.pattern);
    page.heading("Prefix function: the longest border of each prefix of the pattern");
    page.indexed("pattern", &input.pattern);
    page.row("border", 0, &borders);
    page.legend(&[Mark::Equal, Mark::Different, Mark::Known]);

    let steps = alignments(run).collect_vec();
    for (step, &(start, compared)) in steps.iter().enumerate() {
        let known = compared[0].earlier;
        draw_window(page, input, step, start);
        page.progress(start, known, compared);

        let ending = outcome(input, run, start, compared);
        let Some(&(next_start, next_compared)) = steps.get(step + 1) else {
            page.why(ending);
            break;
        };
        let matched = &input.pattern[..known + compared.iter().filter(|c| c.equal).count()];
        let reason = match &matched[..next_compared[0].earlier] {
            [] if matched.is_empty() => "Nothing has matched".to_owned(),
            [] => format!("{} has no border", quoted(matched)),
            border => format!("Keep the border {} of {}", quoted(border), quoted(matched)),
        };
        page.why(format!(
            "{ending} {reason}: {}.",
            movement(start, next_start - start)
        ));
    }
}

pub fn sunday(page: &mut Page, input: &Input, run: &Run) {
    let searcher = Sunday::new(&input.pattern);
    page.heading("Shifts: how far to move for each letter past the window");
    page.letters("letter", 0, &input.alphabet);
    page.row(
        "shift",
        0,
        input.alphabet.iter().map(|&letter| searcher.shift(letter)),
    );
    begin_steps(page, input, &[Mark::Equal, Mark::Different, Mark::LookedUp]);

    for (step, (start, compared)) in alignments(run).enumerate() {
        let end = start + input.pattern.len();
        let past = input.text.get(end).copied();
        draw_window(page, input, step, start);
        let marks = compared.iter().map(|c| (c.later, Mark::of(c)));
        page.marks(marks.chain(past.map(|_| (end, Mark::LookedUp))));

        let reason = past.map_or(
            "No letter lies past the window: stop.".to_owned(),
            |letter| {
                let shift = searcher.shift(letter);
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
        page.why(format!("{} {reason}", outcome(input, run, start, compared)));
    }
}
