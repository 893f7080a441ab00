//! The fewest shifts by k after which a word can be itself again.

#[cfg(feature = "cli")]
mod spec;
pub mod z;

pub use z::Solution;

problem! {
    method: minimum_time_to_initial_state,
    approaches: [z],
    cases: {
        example_1: ("abacaba", 3) => 2,
        example_2: ("abacaba", 4) => 1,
        example_3: ("abcbabcd", 2) => 4,
        at_least_one_step: ("a", 1) => 1,
        whole_word_at_once: ("abc", 3) => 1,
        last_step_is_partial: ("abcde", 2) => 3,
        one_letter_remains: ("abca", 1) => 3,
        longest_border_is_out_of_step: ("aaaaa", 2) => 1,
        only_a_short_border_is_in_step: ("ababababa", 3) => 2,
        period_is_no_multiple_of_the_smallest: ("aabaaabaa", 7) => 1,
        no_border_is_in_step: ("abcab", 2) => 3,
        suffix_matches_only_in_part: ("ababac", 2) => 3,
        falls_back_to_a_shorter_border: ("aabaaa", 4) => 1,
    },
}
