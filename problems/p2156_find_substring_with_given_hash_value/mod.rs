//! The first window with a given polynomial hash.

pub mod roll_backwards;
#[cfg(feature = "cli")]
mod spec;

pub use roll_backwards::Solution;

problem! {
    method: sub_str_hash,
    approaches: [roll_backwards],
    cases: {
        example_1: ("leetcode", 7, 20, 2, 0) => "ee",
        example_2: ("fbxzaad", 31, 100, 3, 32) => "fbx",
        everything_is_zero_modulo_one: ("zyx", 1, 1, 2, 0) => "zy",
        window_is_the_whole_text: ("abc", 10, 1000, 3, 321) => "abc",
        only_the_last_window: ("aab", 10, 1000, 2, 21) => "ab",
        first_letter_has_the_lowest_power: ("abba", 10, 1000, 2, 12) => "ba",
        leftmost_of_several: ("bdf", 3, 2, 1, 0) => "b",
        power_has_no_inverse: ("abcd", 6, 12, 2, 3) => "cd",
        power_is_a_multiple_of_the_modulus: ("abcd", 20, 10, 3, 2) => "bcd",
        products_pass_32_bits: ("azyx", 999_999_999, 1_000_000_000, 3, 25) => "zyx",
    },
}
