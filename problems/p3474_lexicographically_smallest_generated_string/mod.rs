//! The first string that matches a pattern at exactly the given positions.

pub mod automaton;
#[cfg(feature = "cli")]
mod spec;

pub use automaton::Solution;

problem! {
    method: generate_string,
    approaches: [automaton],
    cases: {
        example_1: ("TFTF", "ab") => "ababa",
        example_2: ("TFTF", "abc") => "",
        example_3: ("F", "d") => "a",
        one_true_window: ("T", "xyz") => "xyz",
        a_is_forbidden: ("FF", "a") => "bb",
        last_free_letter_is_changed: ("F", "aaa") => "aab",
        one_change_serves_several_windows: ("FFFF", "aaa") => "aabaab",
        overlapping_windows_agree: ("TFT", "aba") => "ababa",
        overlapping_windows_disagree: ("TT", "ab") => "",
        false_window_is_fixed_to_match: ("TFT", "aa") => "",
        free_letters_on_both_sides: ("FTF", "aaaa") => "baaaab",
        overlap_by_a_shorter_border: ("TFFFT", "aabaa") => "aabaaabaa",
        windows_disagree_after_a_free_letter: ("FTFT", "dcaa") => "",
        change_comes_before_fixed_letters: ("FFT", "aaaa") => "abaaaa",
        b_in_the_pattern_needs_no_change: ("FFF", "ab") => "aaaa",
        free_letter_between_true_windows: ("TFFT", "aa") => "aabaa",
        match_across_fixed_and_free_letters: ("TFFFT", "bab") => "babbbab",
    },
}
