//! How many strings between two bounds avoid a pattern.

pub mod automaton;
#[cfg(feature = "cli")]
mod spec;

pub use automaton::Solution;

problem! {
    method: find_good_strings,
    approaches: [automaton],
    cases: {
        example_1: (2, "aa", "da", "b") => 51,
        example_2: (8, "leetcode", "leetgoes", "leet") => 0,
        example_3: (2, "gx", "gz", "x") => 2,
        one_good_string: (1, "a", "a", "b") => 1,
        one_evil_string: (1, "a", "a", "a") => 0,
        lower_bound_is_evil: (2, "ab", "ad", "ab") => 2,
        upper_bound_is_evil: (2, "ab", "ad", "ad") => 2,
        evil_longer_than_the_strings: (2, "aa", "zz", "abc") => 676,
        mismatch_starts_a_new_match: (3, "aaa", "abz", "ab") => 25,
        falls_back_to_a_border: (4, "aaaa", "aaaz", "aab") => 25,
        evil_with_nested_borders: (7, "aabaaaa", "aabaazz", "aabaac") => 650,
        overlapping_evil_is_removed_once: (3, "aaa", "zzz", "aa") => 17_525,
        difference_of_residues_is_negative: (8, "bbbbbbbb", "jjjjjjjj", "z") => 862_629_859,
        long_evil_with_many_borders: (40, "a".repeat(40), "z".repeat(40), "abaababaabaab") => 903_585_325,
        largest_range: (500, "a".repeat(500), "z".repeat(500), "ab".repeat(25)) => 812_008_996,
    },
}
