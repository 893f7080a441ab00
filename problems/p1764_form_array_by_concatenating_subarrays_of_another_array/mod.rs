//! Whether several patterns occur in order without overlap.

pub mod kmp;
#[cfg(feature = "cli")]
mod spec;

pub use kmp::Solution;

problem! {
    method: can_choose,
    approaches: [kmp],
    cases: {
        example_1: ([[1, -1, -1], [3, -2, 0]], [1, -1, 0, 1, -1, -1, 3, -2, 0]) => true,
        example_2: ([[10, -2], [1, 2, 3, 4]], [1, 2, 3, 4, 10, -2]) => false,
        example_3: ([[1, 2, 3], [3, 4]], [7, 7, 1, 2, 3, 4, 7, 7]) => false,
        groups_fill_the_array: ([[1], [2, 3]], [1, 2, 3]) => true,
        group_longer_than_the_array: ([[1, 1]], [1]) => false,
        array_ends_before_the_last_group: ([[1], [1]], [1]) => false,
        array_ends_inside_a_group: ([[-5, 0]], [2, 0, -2, 5, -1, 2, 4, 3, 4, -5, -5]) => false,
        no_gaps_within_a_group: ([[1, 2]], [1, 3, 2]) => false,
        starts_inside_a_failed_match: ([[1, 1, 2]], [1, 1, 1, 2]) => true,
        value_ends_with_the_other: ([[2]], [12]) => false,
        value_starts_with_the_other: ([[1]], [12]) => false,
        sign_is_part_of_the_value: ([[2]], [-2]) => false,
        digits_run_together: ([[1, 23]], [12, 3]) => false,
        values_equal_in_16_bits: ([[1]], [65537]) => false,
        table_keeps_a_shorter_border: ([[1, 1, 2, 1, 1, 1, 3]], [1, 1, 2, 1, 1, 1, 2, 1, 1, 1, 3]) => true,
        table_falls_back_twice: ([[1, 1, 1, 2, 2]], [1, 1, 1, 2, 1, 1, 2, 2]) => false,
    },
}
