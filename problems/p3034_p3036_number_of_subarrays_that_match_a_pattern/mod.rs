//! How often an array rises and falls as a pattern says.

pub mod kmp;
#[cfg(feature = "cli")]
mod spec;

pub use kmp::Solution;

problem! {
    method: count_matching_subarrays,
    approaches: [kmp],
    cases: {
        example_1: ([1, 2, 3, 4, 5, 6], [1, 1]) => 4,
        example_2: ([1, 4, 4, 1, 3, 5, 5, 3], [1, 0, -1]) => 2,
        level_is_not_a_rise: ([1, 1], [1]) => 0,
        level_is_not_a_fall: ([1, 1], [-1]) => 0,
        fall_is_not_a_rise: ([2, 1], [1]) => 0,
        whole_array: ([1, 2, 2, 1], [1, 0, -1]) => 1,
        only_the_sign_matters: ([1, 1_000_000_000, 1], [1, -1]) => 1,
        large_values_one_apart: ([999_999_999, 1_000_000_000], [1]) => 1,
        overlapping_matches: ([1, 2, 1, 2, 1, 2], [1, -1, 1]) => 2,
        starts_inside_a_failed_match: ([1, 2, 3, 4, 3], [1, 1, -1]) => 1,
        no_match_before_the_array: ([1, 1, 2], [0, 0]) => 0,
        long_pattern_that_differs: (
            [110, 105, 98, 99, 98, 97, 98, 97, 96, 95, 94, 94, 93, 92, 91],
            [0, 0, -1, -1, -1, -1, 1, 0, -1, -1, -1, 0, -1, 0]
        ) => 0,
    },
}
