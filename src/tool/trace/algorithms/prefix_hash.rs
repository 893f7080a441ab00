//! Prefix hashes. A step is one entry of the table, then one substring hashed from two entries.

use std::ops::Range;

use needlework::strings::rolling_hash::{MODULUS, PrefixHashes, RollingHash};
use needlework::strings::suffix_array::{lcp_array, suffix_array};

use crate::trace::input::Input;
use crate::trace::model::{RowId, Trace};
use crate::trace::probe::Recorder;
use crate::trace::wording::{count, quoted, visible};

// The table's columns, after that of `k`.
const HASH: usize = 1;
const POWER: usize = 2;

pub fn record(trace: &mut Trace, input: &Input) {
    let recorder = Recorder::new(input);
    let function = RollingHash::with_base(input.base);
    let hashes = function.prefixes(&recorder.text());
    let work = recorder.take();
    let result = format!("the whole text has hash {}", hashes.hash(..));
    if trace.has_text_and_room(input) {
        Picture {
            input,
            function,
            hashes,
        }
        .draw(trace);
    }
    let hashed = count(work.hashed, "letter hashed");
    trace.conclude(
        result,
        format!("{hashed}; then one multiplication for a substring of any length"),
    );
}

struct Picture<'a> {
    input: &'a Input,
    function: RollingHash,
    hashes: PrefixHashes,
}

impl Picture<'_> {
    fn draw(&self, trace: &mut Trace) {
        let (text, base) = (&self.input.text, self.input.base);
        trace.table("Digits: each letter stands for a number");
        trace.letters("letter", 0, &self.input.alphabet);
        let digits = self.input.alphabet.iter().map(|&letter| self.digit(letter));
        let digits = trace.row("digit", 0, digits);

        trace.table(format!(
            "Prefix hashes: hash[k] is text[..k] read in base {base}, modulo 2^61 - 1"
        ));
        trace.listing("prefix", &["k", "hash[k]", &format!("{base}^k")]);
        let mut rows = Vec::new();
        for k in 0..=text.len() {
            let cells = [k as u64, self.hashes.hash(..k), self.power(k)];
            rows.push(trace.row(&quoted(&text[..k]), 0, cells));
        }

        for k in 1..=text.len() {
            self.draw_entry(trace, k);
            trace.reads(digits, self.input.rank(text[k - 1]));
            trace.reads(rows[k - 1], HASH);
            trace.writes(rows[k], HASH);
            trace.writes(rows[k], POWER);
        }
        // Substrings as long as the longest repeat, so that equal hashes turn up.
        let repeats = lcp_array(text, &suffix_array(text));
        let len = repeats.into_iter().fold(2, usize::max).min(text.len());
        for end in len..=text.len() {
            self.draw_substring(trace, &rows, end - len..end);
        }
    }

    fn draw_entry(&self, trace: &mut Trace, k: usize) {
        let (text, base) = (&self.input.text, self.input.base);
        let (before, after) = (self.hashes.hash(..k - 1), self.hashes.hash(..k));
        let digit = self.digit(text[k - 1]);
        trace.step(format!("hash[{k}] = {after}"), &[(1, "letter hashed")]);
        trace.indexed("text", text);
        trace.letters("prefix", 0, &text[..k]);
        let exact = i128::from(before) * i128::from(base) + i128::from(digit);
        trace.say(format!(
            "Shift hash[{}] by one place and add the digit of {}: {before} * {base} + {digit} = {after}{}.",
            k - 1,
            visible(text[k - 1]),
            reduction(exact),
        ));
    }

    fn draw_substring(&self, trace: &mut Trace, rows: &[RowId], range: Range<usize>) {
        let (text, hashes) = (&self.input.text, &self.hashes);
        let (Range { start, end }, len) = (range.clone(), range.len());
        let (substring, hash) = (&text[start..end], hashes.hash(start..end));
        let heading = format!("{} at {range:?} has hash {hash}", quoted(substring));
        trace.step(heading, &[(1, "substring looked up")]);
        trace.reads(rows[end], HASH);
        trace.reads(rows[start], HASH);
        trace.reads(rows[len], POWER);
        trace.indexed("text", text);
        trace.letters(&format!("hash[{end}]"), 0, &text[..end]);
        trace.letters(&format!("hash[{start}]"), 0, &text[..start]);
        trace.letters("substring", start, substring);

        let (whole, before, power) = (hashes.hash(..end), hashes.hash(..start), self.power(len));
        let exact = i128::from(whole) - i128::from(before) * i128::from(power);
        trace.say(format!(
            "From hash[{end}] take hash[{start}], shifted by {}: {whole} - {before} * {power} = {hash}{}.",
            count(len, "place"),
            reduction(exact),
        ));
        if let Some(other) = (0..start).find(|&other| hashes.hash(other..other + len) == hash) {
            let letters = &text[other..other + len];
            let verdict = if letters == substring {
                "a repeat"
            } else {
                "a collision"
            };
            trace.say(format!(
                "{} at {other} has the same hash: {verdict}.",
                quoted(letters)
            ));
        }
    }

    fn digit(&self, letter: char) -> u64 {
        self.function.hash(&[self.input.rank(letter)])
    }

    /// The base to the power `exponent`: a 1, shifted by so many places.
    fn power(&self, exponent: usize) -> u64 {
        self.hashes.concat(1, 0, exponent)
    }
}

/// What makes an equation true whose left side comes to `exact`.
fn reduction(exact: i128) -> &'static str {
    if (0..i128::from(MODULUS)).contains(&exact) {
        ""
    } else {
        ", modulo 2^61 - 1"
    }
}
