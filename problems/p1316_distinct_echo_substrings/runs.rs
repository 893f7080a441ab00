//! Every echo lies in a run, and is an even number of that run's periods long.
//! Count it where it first ends: there it is longer than any suffix seen before,
//! and the suffix automaton knows how long those are.
//!
//! Expected time O(n log n), space O(n).

use crate::strings::runs::runs;
use crate::strings::suffix_automaton::{ROOT, SuffixAutomaton};

pub struct Solution;

impl Solution {
    pub fn distinct_echo_substrings(text: String) -> i32 {
        let repeated = repeated_suffixes(text.as_bytes());
        let mut echoes = 0;
        for run in runs(text.as_bytes()) {
            let shortest = 2 * run.period;
            for len in (shortest..=run.end - run.start).step_by(shortest) {
                // After one period, the echoes of this length come round again.
                let ends = repeated[run.start + len..=run.end].iter().take(run.period);
                echoes += ends.filter(|&&seen| seen < len).count();
            }
        }
        echoes as i32
    }
}

/// Entry `end` is the length of the longest suffix of `text[..end]` that also
/// ends earlier.
fn repeated_suffixes(text: &[u8]) -> Vec<usize> {
    let mut automaton = SuffixAutomaton::new(&[]);
    let lengths = text.iter().map(|&letter| {
        let whole = automaton.push(letter);
        automaton.length(automaton.link(whole).unwrap_or(ROOT))
    });
    std::iter::once(0).chain(lengths).collect()
}
