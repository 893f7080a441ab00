//! The length of the shortest subarray that occurs only once.

pub mod rolling_hash;
#[cfg(feature = "cli")]
mod spec;
pub mod suffix_array;

pub use suffix_array::Solution;

problem! {
    method: smallest_unique_subarray,
    approaches: [suffix_array, rolling_hash],
    cases: {
        example_1: ([3, 3, 3]) => 3,
        example_2: ([2, 1, 2, 3, 3]) => 1,
        example_3: ([1, 1, 2, 2, 1]) => 2,
        one_value: ([100_000]) => 1,
        all_values_differ: ([2, 1, 20]) => 1,
        overlapping_copies_count: ([1, 2, 1, 2, 1]) => 3,
        repeated_suffix_cannot_grow: ([1, 2, 1, 2, 1, 2]) => 4,
        only_the_last_window: ([1, 1, 1, 2]) => 1,
        values_equal_in_their_low_bits: ([1, 65_537, 1]) => 1,
        long_repeats_of_large_values: ([
            30676, 30000, 49849, 30000, 49849, 45231, 43112, 30676, 30000, 49849, 45231, 43112,
            30676, 30000, 49849, 30000, 49849, 45231, 43112,
        ]) => 4,
        pairs_with_one_weak_hash: ([
            2, 10001, 1, 2, 1, 39994, 2, 10001, 2, 10001, 2, 1, 2, 1, 2, 1, 2, 1, 2, 39994, 2,
            39994, 2,
        ]) => 2,
        pairs_with_another_weak_hash: ([
            2, 10001, 1, 2, 1, 69994, 2, 10001, 2, 10001, 2, 1, 2, 1, 2, 1, 2, 1, 2, 69994, 2,
            69994, 2,
        ]) => 2,
    },
}
