//! Two windows differ by a constant exactly when they take the same steps. So the
//! answer is one more than the longest run of steps that the arrays share, which
//! the suffix automaton of either finds.
//!
//! Expected time O(n + m), space O(n + m).

use crate::strings::suffix_automaton::SuffixAutomaton;

pub struct Solution;

impl Solution {
    pub fn longest_similar_subarray(a: Vec<i32>, b: Vec<i32>) -> i32 {
        let (a, b) = (differences(&a), differences(&b));
        let automaton = SuffixAutomaton::new(&a);
        let lengths = automaton.longest_matches(&b).map(|(_, length)| length);
        lengths.max().unwrap_or(0) as i32 + 1
    }
}

/// The step from each value to the next. Steps of up to 2 * 10^9 fit in an `i32`.
fn differences(values: &[i32]) -> Vec<i32> {
    values.windows(2).map(|pair| pair[1] - pair[0]).collect()
}
