//! The first window that differs from a pattern in at most one place.

#[cfg(feature = "cli")]
mod spec;
pub mod z;

pub use z::Solution;

problem! {
    method: min_starting_index,
    approaches: [z],
    cases: {
        example_1: ("abcdefg", "bcdffg") => 1,
        example_2: ("ababbababa", "bacaba") => 4,
        example_3: ("abcd", "dba") => -1,
        example_4: ("dde", "d") => 0,
        one_letter_always_fits: ("ab", "c") => 0,
        exact_match_counts: ("ccab", "ab") => 2,
        near_match_before_an_exact_one: ("acab", "ab") => 0,
        first_letter_differs: ("zzzbc", "abc") => 2,
        last_letter_differs: ("zzabz", "abc") => 2,
        swapped_letters_are_two_changes: ("acbdz", "abcd") => -1,
        window_may_not_pass_the_end: ("zzab", "abc") => -1,
        window_may_not_pass_the_start: ("bczz", "abc") => -1,
        no_insertions: ("abzcd", "abcd") => -1,
        nothing_in_common: ("yzdnfa", "ngdwj") => -1,
        starts_inside_a_failed_match: ("aaaabc", "aaabc") => 1,
    },
}
