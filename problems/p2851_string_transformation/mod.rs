//! How many sequences of rotations turn one string into another.

pub mod closed_form;
pub mod matrix_power;
#[cfg(feature = "cli")]
mod spec;

pub use closed_form::Solution;

problem! {
    method: number_of_ways,
    approaches: [closed_form, matrix_power],
    cases: {
        example_1: ("abcd", "cdab", 2) => 2,
        example_2: ("ababab", "ababab", 1) => 2,
        a_move_cannot_be_empty: ("ab", "ab", 1) => 0,
        there_and_back: ("ab", "ab", 2) => 1,
        no_rotation_fits: ("abc", "acb", 3) => 0,
        every_rotation_fits: ("aaa", "aaa", 3) => 8,
        full_turn_is_not_counted_twice: ("abc", "abc", 2) => 2,
        overlapping_rotations: ("ababab", "bababa", 2) => 12,
        period_does_not_divide_the_length: ("ababa", "ababa", 1) => 0,
        two_letters_and_most_moves: ("ab", "ba", 1_000_000_000_000_000) => 0,
        moves_beyond_32_bits: ("abcd", "cdab", 4_294_967_297) => 959_268_351,
        moves_equal_to_the_modulus: ("abcd", "abcd", 1_000_000_007) => 0,
        power_is_one_modulo_the_prime: ("abcd", "cdab", 1_000_000_006) => 0,
        most_moves: ("abcabc", "cabcab", 1_000_000_000_000_000) => 470_047_963,
    },
}
