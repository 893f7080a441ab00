//! The searchers that compare nothing. A step is one letter pushed into a stream.

use itertools::Itertools;

use super::input::Input;
use super::page::{Mark, Page, quoted, visible};
use needlework::strings::automaton::Automaton;
use needlework::strings::shift_and::ShiftAnd;

/// Bit `position` of a Shift-And mask or state.
pub fn bit(words: &[u64], position: usize) -> bool {
    (words[position / 64] >> (position % 64)) & 1 == 1
}

/// Draws the pattern with its first `matched` positions ending at letter `i` of
/// the text. Returns the column in which it starts.
fn draw_letter(page: &mut Page, input: &Input, i: usize, matched: usize) -> usize {
    let start = i + 1 - matched;
    page.heading(format!(
        "Step {}: read {} at {i}",
        i + 1,
        visible(input.text[i])
    ));
    page.indexed("text", &input.text);
    draw_pattern(page, input, start);
    let known = (start..i).map(|column| (column, Mark::Known));
    page.marks(known.chain([(i, Mark::LookedUp)]));
    start
}

fn draw_pattern(page: &mut Page, input: &Input, start: usize) {
    match input.classes {
        Some(_) => page.row("class", start, 0..input.pattern_len()),
        None => page.letters("pattern", start, &input.pattern),
    }
}

fn announce(found: Option<usize>) -> String {
    found.map_or(String::new(), |start| format!(" Match at {start}."))
}

pub fn automaton(page: &mut Page, input: &Input) {
    let automaton = Automaton::new(&input.pattern);
    let accepting = automaton.accepting_state();
    page.heading(format!(
        "Transitions: a state is the length matched, and {accepting} is a match"
    ));
    page.ruler("state", accepting + 1);
    for &letter in &input.alphabet {
        let targets = (0..=accepting).map(|state| automaton.step(state, letter));
        page.row(&visible(letter), 0, targets);
    }
    page.legend(&[Mark::LookedUp, Mark::Known]);

    let mut stream = automaton.stream();
    for (i, letter) in input.text.iter().enumerate() {
        let before = stream.state();
        let found = stream.push(letter);
        let after = stream.state();
        draw_letter(page, input, i, after);
        let prefix = quoted(&input.pattern[..after]);
        let reason = match after {
            0 => "no prefix of the pattern ends here".to_owned(),
            _ if after > before => format!("the match grows to {prefix}"),
            _ => format!("the longest prefix that still fits is {prefix}"),
        };
        page.why(format!(
            "State {before} goes to {after}: {reason}.{}",
            announce(found)
        ));
    }
}

pub fn shift_and(page: &mut Page, input: &Input) {
    let literal = ShiftAnd::new(&input.pattern);
    let searcher = input.classes.as_ref().unwrap_or(&literal);
    let len = searcher.pattern_len();
    let bits = |words: &[u64]| (0..len).map(|i| u8::from(bit(words, i))).collect_vec();

    page.heading("Masks: bit i is set if position i of the pattern accepts the letter");
    page.ruler("bit", len);
    let mut letters = input.alphabet.clone();
    if input.classes.is_some() {
        letters.retain(|letter| input.text.contains(letter));
    } else {
        draw_pattern(page, input, 0);
    }
    for letter in letters {
        let mask = bits(searcher.mask(letter));
        page.row(&visible(letter), 0, &mask);
        page.remark(format!("0b{}", mask.iter().rev().join("")));
    }
    page.why(
        "Bits are drawn in the order of the pattern; in the 0b number, bit 0 is on the right.",
    );
    if input.classes.is_none() && input.pattern.contains(&'[') {
        page.why("The pattern is taken literally. Add --classes to read [...] as a set.");
    }
    page.legend(&[Mark::LookedUp, Mark::Known]);

    let mut stream = searcher.stream();
    for (i, letter) in input.text.iter().enumerate() {
        let before = bits(stream.state());
        let found = stream.push(letter);
        let lengths = (1..=len)
            .filter(|&length| bit(stream.state(), length - 1))
            .collect_vec();
        let start = draw_letter(page, input, i, lengths.last().copied().unwrap_or(0));

        page.row("shifted", start, [1].iter().chain(&before).take(len));
        page.row("mask", start, bits(searcher.mask(*letter)));
        page.row("state", start, bits(stream.state()));
        let reason = match &lengths[..] {
            [] => "no prefix ends here".to_owned(),
            [length] => format!("the prefix of length {length} ends here"),
            [shorter @ .., longest] => format!(
                "the prefixes of lengths {} and {longest} end here",
                shorter.iter().join(", ")
            ),
        };
        page.why(format!(
            "Shift in a 1, AND with the mask: {reason}.{}",
            announce(found)
        ));
    }
}
