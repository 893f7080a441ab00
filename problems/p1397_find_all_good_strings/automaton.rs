//! Whether a string goes on to contain `evil` depends only on its state: how many
//! letters of `evil` it ends with. So strings are counted by state, a letter at a
//! time. The count for a range is a difference of two counts below a bound.
//!
//! Time O(26 n m), space O(26 m), where `evil` has m letters.

use crate::strings::automaton::transition_table;

const MODULUS: u64 = 1_000_000_007;

pub struct Solution;

impl Solution {
    pub fn find_good_strings(_n: i32, s1: String, s2: String, evil: String) -> i32 {
        let m = evil.len();
        let next = transition_table(evil.as_bytes(), b'a'..=b'z');
        let up_to_s2 = good_below(&s2, &next, m) + u64::from(!s2.contains(&evil));
        ((up_to_s2 + MODULUS - good_below(&s1, &next, m)) % MODULUS) as i32
    }
}

/// How many good strings of the length of `bound` come strictly before it.
/// `next[letter][state]` is the state after one more letter, and state `m` is evil.
fn good_below(bound: &str, next: &[Vec<usize>], m: usize) -> u64 {
    // The good prefixes that are already smaller than the bound's, by state.
    let mut smaller = vec![0; m];
    // The state of the bound's own prefix. It stays at `m` once it gets there.
    let mut bound_state = 0;

    for limit in bound.bytes().map(|letter| usize::from(letter - b'a')) {
        let mut longer = vec![0; m + 1];
        for (state, count) in smaller.into_iter().enumerate() {
            for after_letter in next {
                longer[after_letter[state]] += count;
            }
        }
        if bound_state < m {
            for after_letter in &next[..limit] {
                longer[after_letter[bound_state]] += 1;
            }
            bound_state = next[limit][bound_state];
        }
        smaller = longer[..m].iter().map(|count| count % MODULUS).collect();
    }
    smaller.into_iter().sum::<u64>() % MODULUS
}
