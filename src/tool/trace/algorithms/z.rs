//! The Z function. A step is one suffix, drawn with the Z box that it meets.

use std::ops::Range;

use itertools::Itertools;
use needlework::strings::z::{match_lengths, z_function};

use crate::trace::input::Input;
use crate::trace::model::{Mark, Trace};
use crate::trace::probe::{Comparison, Recorder, Work};
use crate::trace::wording::{comparisons_for, count, matches_found};

pub fn record(trace: &mut Trace, input: &Input) {
    let has_pattern = input.has_pattern;
    let recorder = Recorder::new(input);
    let (text, pattern) = (recorder.text(), recorder.pattern());
    let z = z_function(if has_pattern { &pattern } else { &text });
    let mut work = recorder.take();
    let (lengths, result) = if has_pattern {
        // This starts by building `z` again, which is not part of the picture.
        let preparation = work.log.len();
        trace.spend(work.comparisons, "comparison");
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

    if trace.has_text_and_room(input) {
        let picture = Picture {
            text: &input.text,
            pattern: has_pattern.then_some(&input.pattern),
            z: &z,
            lengths: &lengths,
            work: &work,
        };
        picture.draw(trace);
    }
    trace.conclude(
        result,
        comparisons_for(work.comparisons, text.len() + pattern.len()),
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
    fn draw(&self, trace: &mut Trace) {
        let (label, string) = self
            .pattern
            .map_or(("text", self.text), |pattern| ("pattern", pattern));
        trace.table(format!(
            "Z function: how far each suffix of the {label} agrees with its start"
        ));
        trace.indexed(label, string);
        let z_row = trace.row("z", 0, self.z);
        let (mut name, mut filled_row) = ("z", z_row);
        if self.pattern.is_some() {
            trace.table("Match lengths: how far each suffix of the text agrees with the pattern");
            trace.indexed("text", self.text);
            name = "length";
            filled_row = trace.row(name, 0, self.lengths);
        }
        trace.legend(&[Mark::Equal, Mark::Different, Mark::Known]);

        let first = usize::from(self.pattern.is_none());
        for i in first..self.text.len() {
            let compared = self.work.select(|c| c.alignment() == i);
            let heading = format!("{name}[{i}] = {}", self.lengths[i]);
            trace.step(heading, &[(compared.len(), "comparison")]);
            trace.writes(filled_row, i);
            let earlier = (first..i).map(|start| start..start + self.lengths[start]);
            let z_box = earlier
                .max_by_key(|range| range.end)
                .filter(|range| i < range.end);
            if let Some(z_box) = &z_box {
                trace.reads(z_row, i - z_box.start);
            }
            self.draw_suffix(trace, i, z_box, &compared);
        }
    }

    fn draw_suffix(
        &self,
        trace: &mut Trace,
        i: usize,
        z_box: Option<Range<usize>>,
        compared: &[Comparison],
    ) {
        let gained = compared.iter().filter(|c| c.equal).count();
        let known = self.lengths[i] - gained;
        trace.indexed("text", self.text);
        if let Some(z_box) = &z_box {
            trace.letters("Z box", z_box.start, &self.text[z_box.clone()]);
        }
        match self.pattern {
            Some(pattern) => trace.letters("pattern", i, pattern),
            None if known + compared.len() == 0 => {}
            None => trace.letters("prefix", i, &self.text[..known + compared.len()]),
        }
        trace.progress(i, known, compared);

        let Some(z_box) = z_box else {
            return trace.say(format!(
                "No Z box covers {i}, so compare from the start: {gained} matched."
            ));
        };
        let source = i - z_box.start;
        let copied = format!(
            "The Z box {z_box:?} puts {i} over index {source} of the prefix, and z[{source}] = {}",
            self.z[source]
        );
        trace.say(if i + known < z_box.end {
            format!("{copied} ends inside: copy.")
        } else if compared.is_empty() {
            format!("{copied} reaches the edge: keep {known}.")
        } else {
            format!("{copied} reaches the edge: keep {known}, match {gained} more.")
        });
    }
}
