//! Whether a string is several copies of a shorter one.

pub mod doubling;
pub mod kmp;
#[cfg(feature = "cli")]
mod spec;

pub use kmp::Solution;

problem! {
    method: repeated_substring_pattern,
    approaches: [kmp, doubling],
    cases: {
        example_1: ("abab") => true,
        example_2: ("aba") => false,
        example_3: ("abcabcabcabc") => true,
        one_copy_is_not_enough: ("a") => false,
        no_border: ("abcd") => false,
        prime_length: ("aaaaaaa") => true,
        odd_number_of_copies: ("abcabcabc") => true,
        period_does_not_divide_the_length: ("ababa") => false,
        border_without_repetition: ("babba") => false,
        letter_counts_divide_evenly: ("abacba") => false,
        block_with_its_own_border: ("abaababaab") => true,
        falls_back_to_a_shorter_border: ("aabaaaba") => true,
        only_the_last_copy_differs: ("ababac") => false,
        only_a_middle_copy_differs: ("ababacabab") => false,
        many_copies: ("ab".repeat(107)) => true,
    },
}
