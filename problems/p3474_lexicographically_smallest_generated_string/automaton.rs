//! Each `T` fixes the letters of its window. Every other letter is free, and the
//! windows in which it is the last free one can forbid only one value of it. So
//! it is `a` if those windows allow, and else `b`. The matching automaton checks
//! each window as its last letter is read.
//!
//! Time O(n + 26 m), space O(n + 26 m).

use crate::strings::automaton::Automaton;

pub struct Solution;

impl Solution {
    pub fn generate_string(str1: String, str2: String) -> String {
        generate(str1.as_bytes(), str2.as_bytes()).unwrap_or_default()
    }
}

fn generate(verdicts: &[u8], pattern: &[u8]) -> Option<String> {
    let fixed = fixed_letters(verdicts, pattern);
    let automaton = Automaton::new(pattern);
    // The state after `letter` at `position`, unless the window ending there is wrong.
    let step = |state, position: usize, letter| {
        let state = automaton.step(state, letter);
        let is_match = state == automaton.accepting_state();
        let window = (position + 1).checked_sub(pattern.len());
        window
            .is_none_or(|start| is_match == (verdicts[start] == b'T'))
            .then_some(state)
    };

    let mut word = String::new();
    let mut state = 0;
    // A block is a free letter with the fixed ones after it. The first may have no free letter.
    for block in fixed.chunk_by(|_, next| next.is_some()) {
        let spelt = |free| block.iter().map(move |letter| letter.unwrap_or(free));
        let read = |free| {
            let mut letters = spelt(free).zip(word.len()..);
            letters.try_fold(state, |state, (letter, position)| {
                step(state, position, letter)
            })
        };
        let (free, after) = b"ab".iter().find_map(|&free| Some((free, read(free)?)))?;
        word.extend(spelt(free).map(char::from));
        state = after;
    }
    Some(word)
}

/// Each letter as the latest `T` window over it has it. If an earlier window
/// disagrees, the automaton will find that window wrong.
fn fixed_letters(verdicts: &[u8], pattern: &[u8]) -> Vec<Option<u8>> {
    let mut latest = None;
    let letter_at = |position| {
        if verdicts.get(position) == Some(&b'T') {
            latest = Some(position);
        }
        pattern.get(position - latest?).copied()
    };
    (0..verdicts.len() + pattern.len() - 1)
        .map(letter_at)
        .collect()
}
