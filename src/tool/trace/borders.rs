//! The prefix function. A step is one entry, with every border tried for it.

use itertools::Itertools;

use super::input::Input;
use super::page::{Mark, Page, count, quoted, visible};
use super::probe::{Comparison, Recorder};
use needlework::strings::kmp::{next, nextval, prefix_function, smallest_period};

pub fn trace(page: &mut Page, input: &Input) {
    let recorder = Recorder::new(input);
    let table = prefix_function(&recorder.text());
    let work = recorder.take();
    let text = &input.text;
    if text.is_empty() {
        page.line("The text is empty, so there is nothing to draw.");
    } else if page.has_room() {
        draw_spellings(page, text, &table);
        page.legend(&[Mark::Equal, Mark::Different, Mark::Known]);
        for (i, &border) in table.iter().enumerate().skip(1) {
            draw_entry(page, text, i, border, &work.select(|c| c.later == i));
        }
    }
    let border = table.last().copied().unwrap_or(0);
    page.conclude(
        format!(
            "the longest border has {}, and the smallest period is {}",
            count(border, "letter"),
            smallest_period(text)
        ),
        format!(
            "{} for {}",
            count(work.comparisons, "comparison"),
            count(text.len(), "letter")
        ),
    );
}

fn draw_spellings(page: &mut Page, text: &[char], table: &[usize]) {
    let borders = table.iter().map(|&len| len as isize).collect_vec();
    let (next, nextval) = (next(text), nextval(text));
    page.heading("One table in every spelling");
    page.indexed("text", text);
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
        page.row(label, 0, values.iter().map(|value| value + offset));
        page.remark(meaning);
    }
}

fn draw_entry(page: &mut Page, text: &[char], i: usize, border: usize, tried: &[Comparison]) {
    page.heading(format!("Step {i}: border[{i}] = {border}"));
    page.indexed("text", text);
    for attempt in tried {
        page.letters("prefix", attempt.alignment(), &text[..=attempt.earlier]);
        page.progress(attempt.alignment(), attempt.earlier, &[*attempt]);
    }
    let name = |attempt: &Comparison| match attempt.earlier {
        0 => "the empty border".to_owned(),
        len => quoted(&text[..len]),
    };
    let letter = visible(text[i]);
    let failed = tried.iter().filter(|c| !c.equal).map(name).join(" or ");
    page.why(match tried.iter().find(|c| c.equal).map(name) {
        None => format!("{letter} does not extend {failed}, so no border ends here."),
        Some(kept) if failed.is_empty() => {
            format!("{letter} extends {kept} to {}.", quoted(&text[..border]))
        }
        Some(kept) => {
            format!("{letter} does not extend {failed}; fall back to {kept}, which it does.")
        }
    });
}
