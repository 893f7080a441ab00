//! The Z function. A step is one suffix, drawn with the Z box that it meets.

use std::ops::Range;

use itertools::Itertools;

use super::input::Input;
use super::page::{Mark, Page, count, matches_found};
use super::probe::{Recorder, Work};
use needlework::strings::z::{match_lengths, z_function};

pub fn trace(page: &mut Page, input: &Input, has_pattern: bool) {
    let recorder = Recorder::new(input);
    let (text, pattern) = (recorder.text(), recorder.pattern());
    let z = z_function(if has_pattern { &pattern } else { &text });
    let mut work = recorder.take();
    let (lengths, result) = if has_pattern {
        // This starts by building `z` again, which is not part of the picture.
        let preparation = work.log.len();
        let lengths = match_lengths(&text, &pattern);
        work = recorder.take();
        work.log.drain(..preparation);

        let whole = |&i: &usize| lengths.get(i).copied().unwrap_or(0) == pattern.len();
        let result = matches_found(&(0..=text.len()).filter(whole).collect_vec());
        (lengths, result)
    } else {
        let result = match (1..z.len()).rev().max_by_key(|&i| z[i]) {
            Some(i) if z[i] > 0 => format!(
                "the longest prefix that occurs again has {}, at {i}",
                count(z[i], "letter")
            ),
            _ => "no prefix occurs again".to_owned(),
        };
        (z.clone(), result)
    };

    if text.is_empty() {
        page.line("The text is empty, so there is nothing to draw.");
    } else if page.has_room() {
        let picture = Picture {
            text: &input.text,
            pattern: has_pattern.then_some(&input.pattern),
            z: &z,
            lengths: &lengths,
            work: &work,
        };
        picture.draw(page);
    }
    page.conclude(
        result,
        format!(
            "{} for {}",
            count(work.comparisons, "comparison"),
            count(text.len() + pattern.len(), "letter")
        ),
    );
}

struct Picture<'a> {
    text: &'a [char],
    /// With none, the text is matched against itself and `lengths` is `z`.
    pattern: Option<&'a [char]>,
    z: &'a [usize],
    lengths: &'a [usize],
    work: &'a Work,
}

impl Picture<'_> {
    fn draw(&self, page: &mut Page) {
        let (label, string) = self
            .pattern
            .map_or(("text", self.text), |pattern| ("pattern", pattern));
        page.heading(format!(
            "Z function: how far each suffix of the {label} agrees with its start"
        ));
        page.indexed(label, string);
        page.row("z", 0, self.z);
        if self.pattern.is_some() {
            page.heading("Match lengths: how far each suffix of the text agrees with the pattern");
            page.indexed("text", self.text);
            page.row("length", 0, self.lengths);
        }
        page.legend(&[Mark::Equal, Mark::Different, Mark::Known]);

        let first = usize::from(self.pattern.is_none());
        for i in first..self.text.len() {
            let name = if self.pattern.is_some() {
                "length"
            } else {
                "z"
            };
            page.heading(format!(
                "Step {}: {name}[{i}] = {}",
                i + 1 - first,
                self.lengths[i]
            ));
            let earlier = (first..i).map(|start| start..start + self.lengths[start]);
            let z_box = earlier
                .max_by_key(|range| range.end)
                .filter(|range| i < range.end);
            self.draw_suffix(page, i, z_box);
        }
    }

    fn draw_suffix(&self, page: &mut Page, i: usize, z_box: Option<Range<usize>>) {
        let compared = self.work.select(|c| c.alignment() == i);
        let gained = compared.iter().filter(|c| c.equal).count();
        let known = self.lengths[i] - gained;
        page.indexed("text", self.text);
        if let Some(z_box) = &z_box {
            page.letters("Z box", z_box.start, &self.text[z_box.clone()]);
        }
        match self.pattern {
            Some(pattern) => page.letters("pattern", i, pattern),
            None if known + compared.len() == 0 => {}
            None => page.letters("prefix", i, &self.text[..known + compared.len()]),
        }
        page.progress(i, known, &compared);

        let Some(z_box) = z_box else {
            return page.why(format!(
                "No Z box covers {i}, so compare from the start: {gained} matched."
            ));
        };
        let source = i - z_box.start;
        let copied = format!(
            "The Z box {z_box:?} puts {i} over index {source} of the prefix, and z[{source}] = {}",
            self.z[source]
        );
        page.why(if i + known < z_box.end {
            format!("{copied} ends inside: copy.")
        } else if compared.is_empty() {
            format!("{copied} reaches the edge: keep {known}.")
        } else {
            format!("{copied} reaches the edge: keep {known}, match {gained} more.")
        });
    }
}
