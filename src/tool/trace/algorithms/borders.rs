//! The prefix function. A step is one entry, with every border tried for it.

use itertools::Itertools;
use needlework::strings::kmp::{next, nextval, prefix_function, smallest_period};

use crate::trace::input::Input;
use crate::trace::model::{Mark, RowId, Trace};
use crate::trace::probe::{Comparison, Recorder};
use crate::trace::wording::{comparisons_for, count, quoted, visible};

pub fn record(trace: &mut Trace, input: &Input) {
    let recorder = Recorder::new(input);
    let table = prefix_function(&recorder.text());
    let work = recorder.take();
    let text = &input.text;
    if trace.has_text_and_room(input) {
        let rows = draw_spellings(trace, text, &table);
        trace.legend(&[Mark::Equal, Mark::Different, Mark::Known]);
        for (i, &border) in table.iter().enumerate().skip(1) {
            let tried = work.select(|c| c.later == i);
            draw_entry(trace, text, i, border, &tried);
            // The first border tried is the entry before. Each failure looks up a shorter one.
            let failed = tried.iter().filter(|c| !c.equal && c.earlier > 0);
            for end in failed.map(|c| c.earlier).chain([i]) {
                trace.reads(rows[0], end - 1);
            }
            for &row in &rows {
                trace.writes(row, i);
            }
        }
    }
    let border = table.last().copied().unwrap_or(0);
    trace.conclude(
        format!(
            "the longest border has {}, and the smallest period is {}",
            count(border, "letter"),
            smallest_period(text)
        ),
        comparisons_for(work.comparisons, text.len()),
    );
}

/// Returns the rows, the prefix function first.
fn draw_spellings(trace: &mut Trace, text: &[char], table: &[usize]) -> Vec<RowId> {
    let borders = table.iter().map(|&len| len as isize).collect_vec();
    let (next, nextval) = (next(text), nextval(text));
    trace.table("The table is `border`; the rows below it are how other books write it");
    trace.indexed("text", text);
    let mut rows = Vec::new();
    for (label, values, offset, meaning) in [
        (
            "border",
            &borders,
            0,
            "prefix function: longest border of text[..=i]",
        ),
        ("last", &borders, -1, "last index of that border"),
        ("next", &next, 0, "longest border of text[..i]"),
        ("next+1", &next, 1, "next, counted from 1"),
        (
            "nextval",
            &nextval,
            0,
            "next, skipping fallbacks to the same letter",
        ),
        ("nextval+1", &nextval, 1, "nextval, counted from 1"),
    ] {
        rows.push(trace.row(label, 0, values.iter().map(|value| value + offset)));
        trace.remark(meaning);
    }
    rows
}

fn draw_entry(trace: &mut Trace, text: &[char], i: usize, border: usize, tried: &[Comparison]) {
    trace.step(
        format!("border[{i}] = {border}"),
        &[(tried.len(), "comparison")],
    );
    trace.indexed("text", text);
    for attempt in tried {
        trace.letters("prefix", attempt.alignment(), &text[..=attempt.earlier]);
        trace.progress(attempt.alignment(), attempt.earlier, &[*attempt]);
    }
    let name = |attempt: &Comparison| match attempt.earlier {
        0 => "the empty border".to_owned(),
        len => quoted(&text[..len]),
    };
    let letter = visible(text[i]);
    let failed = tried.iter().filter(|c| !c.equal).map(name).join(" or ");
    trace.say(match tried.iter().find(|c| c.equal).map(name) {
        None => format!("{letter} does not extend {failed}, so no border ends here."),
        Some(kept) if failed.is_empty() => {
            format!("{letter} extends {kept} to {}.", quoted(&text[..border]))
        }
        Some(kept) => {
            format!("{letter} does not extend {failed}; fall back to {kept}, which it does.")
        }
    });
}
