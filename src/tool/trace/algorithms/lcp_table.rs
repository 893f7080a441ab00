//! The table of common prefixes. A step is one row, filled from the row below it.

use itertools::Itertools;
use needlework::strings::lcp_table::LcpTable;

use crate::trace::input::Input;
use crate::trace::model::{Mark, Trace};
use crate::trace::probe::{Recorder, Work};
use crate::trace::wording::{comparisons_for, count, listed, visible};

pub fn record(trace: &mut Trace, input: &Input) {
    let recorder = Recorder::new(input);
    let table = LcpTable::new(&recorder.text());
    let work = recorder.take();
    if trace.has_text_and_room(input) {
        draw(trace, &input.text, &table, &work);
    }
    let pairs = (0..input.text.len()).tuple_combinations();
    let entries = pairs.map(|(i, j)| (table.common_prefix(i, j), i, j));
    let result = match entries.min_by_key(|&(len, ..)| std::cmp::Reverse(len)) {
        Some((len @ 1.., i, j)) => {
            format!(
                "the suffixes at {i} and {j} agree furthest, on {}",
                count(len, "letter")
            )
        }
        _ => "no two suffixes start alike".to_owned(),
    };
    trace.conclude(result, comparisons_for(work.comparisons, input.text.len()));
}

fn draw(trace: &mut Trace, text: &[char], table: &LcpTable, work: &Work) {
    let n = text.len();
    // The last suffix has no later one, and so no row.
    let entries = |i: usize| (i + 1..n).map(move |j| table.common_prefix(i, j));
    trace.table("LCP table: lcp[i][j] is how far the suffixes at i and j agree, for i < j");
    trace.ruler("j", n);
    trace.letters("text", 0, text);
    let rows = (0..n - 1)
        .map(|i| trace.row(&format!("i = {i}"), i + 1, entries(i)))
        .collect_vec();
    trace.legend(&[Mark::Equal, Mark::Different]);

    for i in (0..n - 1).rev() {
        let compared = work.select(|c| c.earlier == i);
        let letter = visible(text[i]);
        trace.step(
            format!("row {i}, for the {letter} at {i}"),
            &[(compared.len(), "comparison")],
        );
        trace.indexed("text", text);
        trace.scattered("letter", compared.iter().map(|c| (c.later, text[i])));
        trace.marks(compared.iter().map(|c| (c.later, Mark::of(c))));
        if i + 2 < n {
            trace.row(&format!("i = {}", i + 1), i + 2, entries(i + 1));
        }
        trace.row(&format!("i = {i}"), i + 1, entries(i));

        let equal = compared
            .iter()
            .filter(|c| c.equal)
            .map(|c| c.later)
            .collect_vec();
        for j in i + 1..n {
            trace.writes(rows[i], j - (i + 1));
            if equal.contains(&j) && j + 1 < n {
                trace.reads(rows[i + 1], j - (i + 1));
            }
        }
        // The row's largest entry is the one that saves the most comparisons.
        let Some(&j) = equal
            .iter()
            .rev()
            .max_by_key(|&&j| table.common_prefix(i, j))
        else {
            trace.say(format!("No later letter is {letter}, so the row is all 0."));
            continue;
        };
        trace.say(format!(
            "{letter} comes again at {}. There, add 1 to how far the rest agrees; elsewhere, put 0.",
            listed(&equal)
        ));
        let (below, right) = (i + 1, j + 1);
        let (rest, len) = (table.common_prefix(below, right), table.common_prefix(i, j));
        let ending = if right == n {
            ", as the text ends there"
        } else {
            ""
        };
        trace.say(format!(
            "So lcp[{i}][{j}] = 1 + lcp[{below}][{right}] = 1 + {rest} = {len}{ending}."
        ));
    }
}
