//! A shorter prefix of the target never needs more pieces, so the last piece may
//! as well be the longest possible. That is the longest suffix which starts some
//! word, and the state of Aho-Corasick is exactly that.
//!
//! For words of total length L, time O(L + n), space O(L + n).

use crate::strings::aho_corasick::{AhoCorasick, ROOT};

pub struct Solution;

impl Solution {
    pub fn min_valid_strings(words: Vec<String>, target: String) -> i32 {
        let automaton = AhoCorasick::new(&words);
        // Entry `end` is the fewest pieces that spell target[..end].
        let mut pieces = vec![0; target.len() + 1];
        let mut state = ROOT;
        for (end, letter) in (1..).zip(target.bytes()) {
            state = automaton.step(state, letter);
            if state == ROOT {
                // No piece ends here, so none can cover this letter.
                return -1;
            }
            pieces[end] = pieces[end - automaton.length(state)] + 1;
        }
        pieces[target.len()]
    }
}
