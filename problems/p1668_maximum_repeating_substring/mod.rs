//! The most copies of a word that stand in a row.

pub mod kmp;
#[cfg(feature = "cli")]
mod spec;

pub use kmp::Solution;

problem! {
    method: max_repeating,
    approaches: [kmp],
    cases: {
        example_1: ("ababc", "ab") => 2,
        example_2: ("ababc", "ba") => 1,
        example_3: ("ababc", "ac") => 0,
        whole_sequence: ("aaa", "a") => 3,
        longer_word: ("a", "aa") => 0,
        copies_must_touch: ("abcab", "ab") => 1,
        copies_may_not_overlap: ("ababababab", "aba") => 1,
        best_row_overlaps_the_first_match: ("azazazzaz", "zaz") => 2,
        best_row_overlaps_an_earlier_row: ("abaabaabaababaabaaba", "aba") => 4,
        later_row_is_shorter: ("aaaba", "a") => 3,
        table_keeps_a_shorter_border: ("aabaaabaaac", "aabaaac") => 1,
        table_falls_back_twice: ("aaabaabb", "aaabb") => 0,
    },
}
