//! The longest subarray that many arrays share.

pub mod rolling_hash;
#[cfg(feature = "cli")]
mod spec;
pub mod suffix_automaton;

pub use suffix_automaton::Solution;

problem! {
    method: longest_common_subpath,
    approaches: [suffix_automaton, rolling_hash],
    cases: {
        example_1: (5, [[0, 1, 2, 3, 4], [2, 3, 4], [4, 0, 1, 2, 3]]) => 2,
        example_2: (3, [[0], [1], [2]]) => 0,
        example_3: (5, [[0, 1, 2, 3, 4], [4, 3, 2, 1, 0]]) => 1,
        one_city: (1, [[0], [0]]) => 1,
        city_visited_twice: (5, [[1, 2, 4, 2, 3], [1, 2, 3]]) => 2,
        twice_in_one_path_is_not_two_paths: (4, [[0, 1, 0, 1], [2, 3]]) => 0,
        missing_from_the_middle_path: (3, [[0, 1], [2, 0], [0, 1]]) => 1,
        best_of_two_is_not_best_of_three: (8, [[0, 1, 2, 6, 3, 4], [3, 4, 7, 0, 1, 2], [5, 3, 4, 5, 6, 7]]) => 2,
        suffix_of_a_longer_match: (5, [[0, 1, 2, 1], [0, 1, 3, 4], [3, 1, 4, 3]]) => 1,
        same_digits_split_differently: (24, [[1, 23], [12, 3]]) => 0,
        cities_equal_in_their_low_bits: (100_000, [[0, 1], [65_536, 65_537]]) => 0,
        highest_city: (100_000, [[99_999, 0, 99_999], [0, 99_999]]) => 2,
        // The last nine cities collide in base 2^16 modulo 2^61 - 1, in either digit order.
        hash_in_base_n: (65_536, [
            [1, 2, 3, 4, 5, 6, 7, 8, 9, 18, 20, 21, 22, 30, 23, 24, 25, 48],
            [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 20, 21, 22, 95, 23, 24, 25, 40],
        ]) => 9,
        hash_in_base_n_plus_one: (65_535, [
            [1, 2, 3, 4, 5, 6, 7, 8, 9, 18, 20, 21, 22, 30, 23, 24, 25, 48],
            [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 20, 21, 22, 95, 23, 24, 25, 40],
        ]) => 9,
    },
}
