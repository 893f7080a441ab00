//! The number of distinct subarrays with few multiples of a number.

#[cfg(feature = "cli")]
mod spec;
pub mod suffix_automaton;
pub mod trie;

pub use suffix_automaton::Solution;

problem! {
    method: count_distinct,
    approaches: [suffix_automaton, trie],
    cases: {
        example_1: ([2, 3, 3, 2, 2], 2, 2) => 11,
        example_2: ([1, 2, 3, 4], 4, 1) => 10,
        one_value: ([200], 1, 200) => 1,
        equal_subarrays_count_once: ([1, 1, 1, 1], 1, 2) => 4,
        multiples_count_by_position: ([2, 2, 2], 2, 2) => 2,
        goes_on_after_the_last_allowed_multiple: ([2, 1, 1, 2], 1, 2) => 7,
        same_digits_split_differently: ([1, 11, 1, 2, 12], 5, 200) => 14,
        order_matters: ([1, 2, 1], 3, 200) => 5,
        values_above_a_small_base: ([34, 23, 182, 31, 91, 81, 33, 44, 72, 102, 182, 81], 12, 1) => 76,
        every_subarray_differs: ([200, 83, 159, 143, 12, 29, 109, 9, 154, 49, 175, 161, 27, 167, 5], 15, 1) => 120,
    },
}
