//! The longest subarray that two arrays share.

pub mod dynamic_programming;
pub mod rolling_hash;
#[cfg(feature = "cli")]
mod spec;
pub mod suffix_automaton;

pub use suffix_automaton::Solution;

problem! {
    method: find_length,
    approaches: [suffix_automaton, dynamic_programming, rolling_hash],
    cases: {
        example_1: ([1, 2, 3, 2, 1], [3, 2, 1, 4, 7]) => 3,
        example_2: ([0, 0, 0, 0, 0], [0, 0, 0, 0, 0]) => 5,
        nothing_shared: ([0], [100]) => 0,
        single_values: ([100], [100]) => 1,
        subsequence_does_not_count: ([1, 2, 3], [1, 0, 2, 0, 3]) => 1,
        one_shared_value_off_the_diagonal: ([1, 2, 3, 2, 8], [5, 6, 1, 4, 7]) => 1,
        end_of_one_starts_the_other: ([1, 1, 1, 1, 2, 3, 2, 1], [3, 2, 1, 4, 7]) => 3,
        shorter_array_in_the_middle: ([1, 1, 0, 0, 1, 1], [0, 0]) => 2,
        same_digits_split_differently: ([27, 6], [2, 76]) => 0,
        value_that_ends_another_value: ([1, 2], [11, 2, 1, 23]) => 1,
        match_starts_inside_a_failed_one: ([0, 0, 0, 1], [0, 0, 1]) => 3,
    },
}
