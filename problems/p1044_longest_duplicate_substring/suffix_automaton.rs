//! While the suffix automaton grows, the link of its newest state is the longest
//! suffix of the text so far that has also ended earlier.
//!
//! Expected time O(n), space O(n).

use crate::strings::suffix_automaton::{ROOT, SuffixAutomaton};

pub struct Solution;

impl Solution {
    pub fn longest_dup_substring(s: String) -> String {
        let mut automaton = SuffixAutomaton::new(&[]);
        let mut longest = "";
        for (end, letter) in (1..).zip(s.bytes()) {
            let whole = automaton.push(letter);
            let repeated = automaton.length(automaton.link(whole).unwrap_or(ROOT));
            if repeated > longest.len() {
                longest = &s[end - repeated..end];
            }
        }
        longest.to_string()
    }
}
