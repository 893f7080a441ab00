//! The suffix array. The sort is given, and a step is one entry of the LCP array.

use needlework::strings::suffix_array::{lcp_array, suffix_array, suffix_ranks};

use crate::trace::input::Input;
use crate::trace::model::{Mark, Trace};
use crate::trace::probe::{Comparison, Recorder};
use crate::trace::wording::{comparisons_for, count, quoted};

/// The table's column after those of the rank and the start.
const LCP: usize = 2;

pub fn record(trace: &mut Trace, input: &Input) {
    let recorder = Recorder::new(input);
    let order = suffix_array(&input.text);
    let lcp = lcp_array(&recorder.text(), &order);
    let work = recorder.take();
    if trace.has_text_and_room(input) {
        draw(trace, &input.text, &order, &lcp, &work.log);
    }
    let result = match (0..lcp.len()).rev().max_by_key(|&rank| lcp[rank]) {
        Some(rank) if lcp[rank] > 0 => {
            let (a, b) = (order[rank], order[rank + 1]);
            let len = count(lcp[rank], "letter");
            format!(
                "the longest repeat has {len}, at {} and {}",
                a.min(b),
                a.max(b)
            )
        }
        _ => "nothing repeats".to_owned(),
    };
    let work = comparisons_for(work.comparisons, input.text.len());
    trace.conclude(result, work + ", after the sort");
}

fn draw(trace: &mut Trace, text: &[char], order: &[usize], lcp: &[usize], log: &[Comparison]) {
    trace.table("Sorted suffixes: lcp is how far each agrees with the next");
    trace.listing("suffix", &["rank", "start", "lcp"]);
    let mut rows = Vec::new();
    for (rank, &start) in order.iter().enumerate() {
        let shared = lcp.get(rank).map_or("-".to_owned(), usize::to_string);
        let cells = [rank.to_string(), start.to_string(), shared];
        rows.push(trace.row(&quoted(&text[start..]), 0, cells));
    }
    trace.say("The lcp column is filled from the longest suffix to the shortest, so that each entry helps the next.");
    trace.legend(&[Mark::Equal, Mark::Different, Mark::Known]);

    // Each entry ends with a mismatch, until one reaches the end of the text.
    // After that nothing is compared.
    let mut runs = log.split_inclusive(|comparison| !comparison.equal);
    let mut filled = vec![".".to_owned(); lcp.len()];
    let ranks = suffix_ranks(order);
    for (start, &rank) in ranks.iter().enumerate() {
        let Some(&next) = order.get(rank + 1) else {
            trace.step(
                format!("the suffix at {start} has no entry"),
                &[(0, "comparison")],
            );
            trace.letters(&format!("at {start}"), 0, &text[start..]);
            trace
                .say("It is the last in sorted order, so there is no next one to compare it with.");
            continue;
        };
        let compared = runs.next().unwrap_or(&[]);
        let gained = compared.iter().filter(|c| c.equal).count();
        let known = lcp[rank] - gained;
        filled[rank] = lcp[rank].to_string();

        let heading = format!(
            "the suffix at {start} has rank {rank}, and lcp[{rank}] = {}",
            lcp[rank]
        );
        trace.step(heading, &[(compared.len(), "comparison")]);
        trace.writes(rows[rank], LCP);
        trace.letters(&format!("at {start}"), 0, &text[start..]);
        trace.letters(&format!("at {next}"), 0, &text[next..]);
        trace.remark("the next in sorted order");
        trace.progress(0, known, compared);
        trace.say(if known == 0 {
            format!("Nothing carries over, so compare from the start: {gained} matched.")
        } else {
            carried_over(start, known, compared.is_empty(), gained)
        });
        if known > 0 {
            trace.reads(rows[ranks[start - 1]], LCP);
        }
        trace.ruler("rank", lcp.len());
        trace.row("lcp", 0, &filled);
    }
}

/// Why `known` letters of the suffix at `start` need no comparison, and what follows them.
fn carried_over(start: usize, known: usize, ended: bool, gained: usize) -> String {
    let then = if ended {
        "which is all of it".to_owned()
    } else {
        format!("and match {gained} more")
    };
    format!(
        "The suffix at {} shared {}, and this one lacks only the first: keep {known}, {then}.",
        start - 1,
        count(known + 1, "letter"),
    )
}
