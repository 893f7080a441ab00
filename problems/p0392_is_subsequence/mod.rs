//! Whether one string is a subsequence of another.

pub mod index;
#[cfg(feature = "cli")]
mod spec;
pub mod two_pointers;

pub use two_pointers::Solution;

problem! {
    method: is_subsequence,
    approaches: [two_pointers, index],
    cases: {
        example_1: ("abc", "ahbgdc") => true,
        example_2: ("axc", "ahbgdc") => false,
        both_empty: ("", "") => true,
        empty_s: ("", "abc") => true,
        empty_t: ("a", "") => false,
        equal: ("abc", "abc") => true,
        longer_than_t: ("abcd", "abc") => false,
        not_a_substring: ("abc", "akbqc") => true,
        t_goes_on_after_the_match: ("b", "abc") => true,
        first_copy_is_too_early: ("ab", "baab") => true,
        a_letter_serves_once: ("aac", "ahbgdc") => false,
        order_matters: ("aab", "aba") => false,
        number_of_ways_wraps_to_zero: (
            "abcdefghijklmnopqrstuv",
            "aaaaaaaabbbbbbbbccccccccddddddddeeeeeeeeffffffffgggggggghhhhhhhhiiiiiiiijjjjjjjjkkkkkkkk"
                + "llllllllmmmmmmmmnnnnnnnnooooooooppppppppqqqqqqqqrrrrrrrrssssssssttttttttuuuuuuuuvvvvvvvv"
        ) => true,
    },
}
