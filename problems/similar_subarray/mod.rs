//! The longest windows of two arrays that differ by a constant.

pub mod rolling_hash;
#[cfg(feature = "cli")]
mod spec;
pub mod suffix_array;
pub mod suffix_automaton;

pub use suffix_array::Solution;

problem! {
    method: longest_similar_subarray,
    approaches: [suffix_array, suffix_automaton, rolling_hash],
    cases: {
        example_1: ([1, 2, 3, 4, 5], [2, 8, 9, 10]) => 3,
        single_values_are_similar: ([7], [-7]) => 1,
        one_side_has_no_differences: ([1, 2, 3], [5]) => 1,
        no_difference_is_shared: ([1, 2, 3], [3, 2, 1]) => 1,
        offset_of_zero: ([4, 1, 5], [4, 1, 5]) => 3,
        falling_values: ([9, 5, 4, 0], [1, -1, -5, -6, -10]) => 4,
        differences_use_the_original_values: ([1, 3, 6, 10], [11, 13, 16, 20]) => 4,
        first_value_is_not_a_difference: ([1, 2], [0, 1, 5]) => 2,
        same_order_is_not_enough: ([1, 2, 4], [1, 3, 4]) => 2,
        widest_differences: (
            [-1_000_000_000, 1_000_000_000, -1_000_000_000],
            [1_000_000_000, -1_000_000_000, 1_000_000_000]
        ) => 2,
        differences_equal_modulo_a_prime: ([0, 1], [-500_000_000, 500_000_008]) => 1,
    },
}
