//! The searchers that compare nothing. A step is one letter pushed into a stream.

use std::collections::BTreeMap;

use itertools::Itertools;
use needlework::strings::automaton::Automaton;
use needlework::strings::shift_and::ShiftAnd;

use super::run::bit;
use crate::trace::input::Input;
use crate::trace::model::{Edge, Graph, Mark, Trace};
use crate::trace::wording::{listed, quoted, visible};

/// Draws the pattern with its first `matched` positions ending at letter `i` of
/// the text. Returns the column in which it starts.
fn draw_letter(trace: &mut Trace, input: &Input, i: usize, matched: usize) -> usize {
    let start = i + 1 - matched;
    let heading = format!("read {} at {i}", visible(input.text[i]));
    trace.step(heading, &[(1, "look-up")]);
    trace.indexed("text", &input.text);
    draw_pattern(trace, input, start);
    let known = (start..i).map(|column| (column, Mark::Known));
    trace.marks(known.chain([(i, Mark::LookedUp)]));
    start
}

fn draw_pattern(trace: &mut Trace, input: &Input, start: usize) {
    match input.classes {
        Some(_) => _ = trace.row("class", start, 0..input.pattern_len()),
        None => trace.letters("pattern", start, &input.pattern),
    }
}

fn announce(found: Option<usize>) -> String {
    found.map_or(String::new(), |start| format!(" Match at {start}."))
}

pub fn automaton(trace: &mut Trace, input: &Input) {
    let automaton = Automaton::new(&input.pattern);
    let accepting = automaton.accepting_state();
    trace.table(format!(
        "Transitions: a state is the length matched, and {accepting} is a match"
    ));
    trace.ruler("state", accepting + 1);
    let mut rows = Vec::new();
    for &letter in &input.alphabet {
        let targets = (0..=accepting).map(|state| automaton.step(state, letter));
        rows.push(trace.row(&visible(letter), 0, targets));
    }
    trace.legend(&[Mark::LookedUp, Mark::Known]);

    let mut stream = automaton.stream();
    for (i, letter) in input.text.iter().enumerate() {
        let before = stream.state();
        let found = stream.push(letter);
        let after = stream.state();
        draw_letter(trace, input, i, after);
        trace.graph(transitions(&automaton, &input.alphabet, (before, *letter)));
        let prefix = quoted(&input.pattern[..after]);
        let reason = match after {
            0 => "no prefix of the pattern ends here".to_owned(),
            _ if after > before => format!("the match grows to {prefix}"),
            _ => format!("the longest prefix that still fits is {prefix}"),
        };
        trace.say(format!(
            "State {before} goes to {after}: {reason}.{}",
            announce(found)
        ));
        trace.reads(rows[input.rank(*letter)], before);
    }
}

/// The states in a line, just after the transition `taken`.
fn transitions(automaton: &Automaton<char>, alphabet: &[char], taken: (usize, char)) -> Graph {
    let states = 0..automaton.state_count();
    let mut edges = Vec::new();
    for from in states.clone() {
        for &letter in alphabet {
            let (to, active) = (automaton.step(from, letter), (from, letter) == taken);
            if to != 0 || active {
                let letter = visible(letter);
                edges.push(Edge {
                    from,
                    to,
                    letter,
                    active,
                });
            }
        }
    }
    Graph {
        places: states.map(|state| (state, 0)).collect(),
        edges,
        current: automaton.step(taken.0, taken.1),
        accepting: vec![automaton.accepting_state()],
        key: "Dashed arrows fall back, and a letter with no arrow leads to 0. The double ring is a match.",
    }
}

pub fn shift_and(trace: &mut Trace, input: &Input) {
    let literal = ShiftAnd::new(&input.pattern);
    let searcher = input.classes.as_ref().unwrap_or(&literal);
    let len = searcher.pattern_len();
    let bits = |words: &[u64]| (0..len).map(|i| u8::from(bit(words, i))).collect_vec();

    trace.table("Masks: bit i is set if position i of the pattern accepts the letter");
    trace.ruler("bit", len);
    let mut letters = input.alphabet.clone();
    if input.classes.is_some() {
        letters.retain(|letter| input.text.contains(letter));
    } else {
        draw_pattern(trace, input, 0);
    }
    let mut masks = BTreeMap::new();
    for letter in letters {
        let mask = bits(searcher.mask(letter));
        masks.insert(letter, trace.row(&visible(letter), 0, &mask));
        trace.remark(format!("0b{}", mask.iter().rev().join("")));
    }
    trace.say(
        "Bits are drawn in the order of the pattern; in the 0b number, bit 0 is on the right.",
    );
    if input.classes.is_none() && input.pattern.contains(&'[') {
        trace.say("The pattern is taken literally. Add --classes to read [...] as a set.");
    }
    trace.legend(&[Mark::LookedUp, Mark::Known]);

    let mut stream = searcher.stream();
    for (i, letter) in input.text.iter().enumerate() {
        let before = bits(stream.state());
        let found = stream.push(letter);
        let lengths = (1..=len)
            .filter(|&length| bit(stream.state(), length - 1))
            .collect_vec();
        let start = draw_letter(trace, input, i, lengths.last().copied().unwrap_or(0));

        for position in 0..len {
            trace.reads(masks[letter], position);
        }
        trace.row("shifted", start, [1].iter().chain(&before).take(len));
        trace.row("mask", start, bits(searcher.mask(*letter)));
        trace.row("state", start, bits(stream.state()));
        let reason = match &lengths[..] {
            [] => "no prefix ends here".to_owned(),
            [length] => format!("the prefix of length {length} ends here"),
            _ => format!("the prefixes of lengths {} end here", listed(&lengths)),
        };
        trace.say(format!(
            "Shift in a 1, AND with the mask: {reason}.{}",
            announce(found)
        ));
    }
}
