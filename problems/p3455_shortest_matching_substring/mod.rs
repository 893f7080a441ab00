//! The shortest match of a pattern with two wildcards.

#[cfg(feature = "cli")]
mod spec;
pub mod two_pointers;

pub use two_pointers::Solution;

problem! {
    method: shortest_matching_substring,
    approaches: [two_pointers],
    cases: {
        example_1: ("abaacbaecebce", "ba*c*ce") => 8,
        example_2: ("baccbaadbc", "cc*baa*adb") => -1,
        example_3: ("a", "**") => 0,
        example_4: ("madlogic", "*adlogi*") => 6,
        middle_is_the_whole_text: ("a", "*a*") => 1,
        head_is_the_whole_text: ("a", "a**") => 1,
        tail_is_the_whole_text: ("a", "**a") => 1,
        absent_middle: ("abc", "*d*") => -1,
        empty_middle: ("acab", "a**b") => 2,
        stars_stand_for_nothing: ("abc", "a*b*c") => 3,
        head_may_not_overlap_the_middle: ("abc", "ab*b*c") => -1,
        middle_may_not_overlap_the_tail: ("abc", "a*b*bc") => -1,
        head_may_not_overlap_the_tail: ("aba", "ab**ba") => -1,
        first_match_is_not_the_shortest: ("azbzcabc", "a*b*c") => 3,
        latest_head_is_best: ("aaabc", "a*b*c") => 3,
        overlapping_heads: ("aaabc", "aa*b*c") => 4,
        shortest_overlaps_the_first_match: ("azzbaba", "a*b*a") => 3,
        pattern_longer_than_the_text: ("a", "aa*aa*aa") => -1,
        table_keeps_a_shorter_border: ("aabaaabaaac", "*aabaaac*") => 7,
        table_falls_back_twice: ("aaabaabb", "*aaabb*") => -1,
    },
}
