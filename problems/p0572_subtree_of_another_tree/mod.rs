//! Whether one tree hangs from a node of another.

pub mod kmp;
#[cfg(feature = "cli")]
mod spec;

pub use kmp::Solution;

problem! {
    method: is_subtree,
    approaches: [kmp],
    cases: {
        example_1: ([3, 4, 5, 1, 2], [4, 1, 2]) => true,
        example_2: ([3, 4, 5, 1, 2, null, null, null, null, 0], [4, 1, 2]) => false,
        whole_tree: ([1, 2, 3], [1, 2, 3]) => true,
        larger_than_the_tree: ([1], [1, 1]) => false,
        descendants_must_be_included: ([1, 2, 3], [1, 2]) => false,
        left_is_not_right: ([1, 2], [1, null, 2]) => false,
        first_equal_value_is_not_the_match: ([1, 1], [1]) => true,
        match_may_not_skip_a_level: ([3, 4, 5, 1, null, 2], [3, 1, 2]) => false,
        same_values_in_another_shape: ([3, 1, 5, 2, 2, null, 2, 2, null, 2], [1, 2, 2, 2, null, null, 2]) => false,
        chain_with_its_values_swapped: ([3, 2, null, 1], [3, 1, null, null, 2]) => false,
        same_inorder_with_gaps: ([1, null, 2], [2, 1]) => false,
        value_ends_with_the_other: ([12], [2]) => false,
        value_starts_with_the_other: ([12], [1]) => false,
        sign_is_part_of_the_value: ([-2], [2]) => false,
        digits_run_together: ([1, 23], [12, 3]) => false,
        digits_run_together_below_the_root: ([5, 1, null, 23], [5, 12, null, 3]) => false,
        zero_is_not_a_missing_child: ([1, null, 0], [1]) => false,
        minus_one_is_not_a_missing_child: ([1, null, -1], [1]) => false,
        least_value_is_not_a_missing_child: ([1, null, -10000], [1]) => false,
        greatest_value_is_not_a_missing_child: ([1, null, 10000], [1]) => false,
        values_equal_as_bytes: ([257], [1]) => false,
    },
}
