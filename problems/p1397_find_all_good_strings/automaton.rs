//! Whether a string goes on to contain `evil` depends only on its state in the
//! matching automaton, so strings are counted by state, a letter at a time.
//! The count for a range is a difference of two counts below a bound.
//!
//! Time O(26 n m), space O(26 m), where `evil` has m letters.

use crate::strings::automaton::Automaton;

const MODULUS: u64 = 1_000_000_007;

pub struct Solution;

impl Solution {
    pub fn find_good_strings(_n: i32, s1: String, s2: String, evil: String) -> i32 {
        let automaton = Automaton::new(evil.as_bytes());
        let s2_is_good = automaton.find(s2.as_bytes()).is_none();
        let up_to_s2 = good_below(&s2, &automaton) + u64::from(s2_is_good);
        ((up_to_s2 + MODULUS - good_below(&s1, &automaton)) % MODULUS) as i32
    }
}

/// How many good strings of the length of `bound` come strictly before it.
fn good_below(bound: &str, automaton: &Automaton<u8>) -> u64 {
    let evil = automaton.accepting_state();
    // The good prefixes that are already smaller than the bound's, by state.
    let mut smaller = vec![0; evil];
    // The state of the bound's own prefix, for as long as that is good.
    let mut tight = Some(0);

    for limit in bound.bytes() {
        let mut next = vec![0; evil + 1];
        for (state, count) in smaller.into_iter().enumerate() {
            for letter in b'a'..=b'z' {
                next[automaton.step(state, letter)] += count;
            }
        }
        if let Some(state) = tight {
            for letter in b'a'..limit {
                next[automaton.step(state, letter)] += 1;
            }
            tight = Some(automaton.step(state, limit)).filter(|&state| state != evil);
        }
        smaller = next[..evil].iter().map(|count| count % MODULUS).collect();
    }
    smaller.into_iter().sum::<u64>() % MODULUS
}
