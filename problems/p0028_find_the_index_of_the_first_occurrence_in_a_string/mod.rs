//! The first occurrence of a pattern, by every searcher of the toolkit.

pub mod automaton;
pub mod kmp;
pub mod naive;
pub mod rabin_karp;
pub mod search;
pub mod shift_and;
#[cfg(feature = "cli")]
mod spec;
pub mod sunday;
pub mod z;

pub use search::Solution;

problem! {
    method: str_str,
    approaches: [search, kmp, z, automaton, rabin_karp, shift_and, sunday, naive],
    cases: {
        example_1: ("sadbutsad", "sad") => 0,
        example_2: ("leetcode", "leeto") => -1,
        in_the_middle: ("hello", "ll") => 2,
        absent: ("aaaaa", "bba") => -1,
        at_the_end: ("lucifer", "cifer") => 2,
        after_an_absent_letter: ("adbce", "bce") => 2,
        last_letter_alone: ("ab", "b") => 1,
        whole_haystack: ("a", "a") => 0,
        longer_needle: ("aa", "aaa") => -1,
        reuses_a_border: ("abeababeabf", "abeabf") => 5,
        first_of_overlapping_matches: ("abcaabababaa", "abab") => 4,
        bordered_needle_at_the_start: ("aecaeaecaed", "aecae") => 0,
        bordered_needle_after_a_near_miss: ("aecaeaecaed", "aecaed") => 5,
        last_letter_differs: ("aecaeaecaed", "aecaef") => -1,
        middle_letter_differs: ("aecaeaecaed", "aeaaed") => -1,
        falls_back_twice: ("ababaabaaa", "ababaaa") => -1,
        table_falls_back_to_a_shorter_border: ("abaababaababab", "abaababab") => 5,
        table_falls_back_twice: ("aabaabaaabaabaaaa", "aabaabaaaa") => 7,
        starts_inside_a_failed_match: ("aaabaaab", "aab") => 1,
        long_run_before_the_match: ("aaaaab", "aaab") => 2,
        same_length_and_first_letters: ("baaaaaaaa", "bagytisyy") => -1,
        collides_in_base_26: ("qgdyopom", "fntswptq") => -1,
        differs_after_64_letters: ("a".repeat(70), "a".repeat(64) + "b") => -1,
        both_empty: ("", "") => 0,
        empty_needle: ("abc", "") => 0,
        empty_haystack: ("", "a") => -1,
        any_ascii: ("#$ [a].\0*", "].\0") => 5,
    },
}
