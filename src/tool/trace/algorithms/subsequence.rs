//! The greedy test for a subsequence. A step is one letter of the text.

use needlework::strings::subsequence::{has_subsequence, prefix_ends};

use crate::trace::input::Input;
use crate::trace::model::{Mark, Trace};
use crate::trace::probe::{Comparison, Recorder};
use crate::trace::wording::{comparisons_for, count, quoted, visible};

pub fn record(trace: &mut Trace, input: &Input) {
    let recorder = Recorder::new(input);
    let fits = has_subsequence(&recorder.text(), &recorder.pattern());
    let work = recorder.take();
    let ends = prefix_ends(&input.text, &input.pattern);
    let taken: Vec<usize> = ends[1..].iter().map(|end| end - 1).collect();
    if input.pattern.is_empty() {
        trace.note("The empty pattern fits in any text, so there is nothing to draw.");
    } else if trace.has_text_and_room(input) {
        draw(trace, input, &taken, &work.log);
    }
    let result = if fits {
        let used = count(ends[taken.len()], "letter");
        format!("the pattern is a subsequence, and needs {used} of the text")
    } else {
        let wanted = count(input.pattern.len(), "letter");
        format!(
            "the pattern is not a subsequence: the text ends with {} of {wanted} taken",
            taken.len()
        )
    };
    trace.conclude(result, comparisons_for(work.comparisons, input.text.len()));
}

/// Letter `k` of the pattern is taken at `taken[k]` in the text.
fn draw(trace: &mut Trace, input: &Input, taken: &[usize], log: &[Comparison]) {
    let (text, pattern) = (&input.text, &input.pattern);
    trace.table("Positions: where in the text each letter of the pattern is taken");
    trace.indexed("pattern", pattern);
    let positions = trace.row("taken at", 0, taken);
    trace.legend(&[Mark::Equal, Mark::Different, Mark::Known]);

    for comparison in log {
        let (matched, i) = (comparison.earlier, comparison.later);
        let (found, wanted) = (visible(text[i]), visible(pattern[matched]));
        trace.step(format!("look for {wanted} at {i}"), &[(1, "comparison")]);
        trace.indexed("text", text);
        let settled = taken[..matched].iter().copied();
        trace.scattered(
            "pattern",
            settled.clone().chain(i..).zip(pattern.iter().copied()),
        );
        let known = settled.map(|column| (column, Mark::Known));
        trace.marks(known.chain([(i, Mark::of(comparison))]));
        if !comparison.equal {
            trace.say(format!("{found} is not {wanted}: skip it."));
            continue;
        }
        trace.writes(positions, matched);
        trace.say(match &pattern[matched + 1..] {
            [] => format!("Take this {wanted}, which completes the pattern."),
            rest => format!(
                "Take this {wanted}: the first chance leaves the most text for {}.",
                quoted(rest)
            ),
        });
    }
}
