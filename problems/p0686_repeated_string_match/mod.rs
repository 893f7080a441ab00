//! The fewest copies of one string that hold another.

pub mod kmp;
#[cfg(feature = "cli")]
mod spec;

pub use kmp::Solution;

problem! {
    method: repeated_string_match,
    approaches: [kmp],
    cases: {
        example_1: ("abcd", "cdabcdab") => 3,
        example_2: ("a", "aa") => 2,
        equal_strings: ("abc", "abc") => 1,
        inside_one_copy: ("abc", "b") => 1,
        short_but_across_the_join: ("abcd", "da") => 2,
        ends_with_a_copy: ("abc", "cabc") => 2,
        two_more_than_the_quotient: ("abc", "cabcabca") => 4,
        periodic_block: ("abab", "bababa") => 2,
        earliest_start_needs_fewest: ("abcdabcdabcd", "bcdabcdabcdabcdabcd") => 2,
        right_letters_in_the_wrong_order: ("ab", "aabb") => -1,
        absent_letter: ("a", "b") => -1,
        starts_inside_a_failed_match: ("aaab", "aaba") => 2,
        table_keeps_a_shorter_border: ("aaaabaaab", "aabaaaa") => 2,
        table_falls_back_twice: ("aaabaabb", "aaabb") => -1,
    },
}
