//! The number of distinct squares in a text.

pub mod lcp_table;
pub mod rolling_hash;
pub mod runs;
#[cfg(feature = "cli")]
mod spec;

pub use runs::Solution;

problem! {
    method: distinct_echo_substrings,
    approaches: [runs, lcp_table, rolling_hash],
    cases: {
        example_1: ("abcabcabc") => 3,
        example_2: ("leetcodeleetcode") => 2,
        one_letter: ("a") => 0,
        whole_text_is_an_echo: ("abab") => 1,
        same_echo_in_two_places: ("aabaa") => 1,
        echo_of_an_echo: ("aaaaaa") => 3,
        odd_run: ("aaaaa") => 2,
        rotations_differ: ("ababa") => 2,
        repeat_with_a_gap: ("abcab") => 0,
        later_run_adds_a_rotation: ("ababcbaba") => 2,
        overlapping_periods: ("leeleetleeleeleclec") => 5,
        halves_with_one_weak_hash: ("qgdyopomfntswptq") => 0,
    },
}
