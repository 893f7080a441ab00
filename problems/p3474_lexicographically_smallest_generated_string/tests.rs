use rstest::rstest;

use super::automaton;

const APPROACHES: [fn(String, String) -> String; 1] = [automaton::Solution::generate_string];

#[rstest]
#[case::example_1("TFTF", "ab", "ababa")]
#[case::example_2("TFTF", "abc", "")]
#[case::example_3("F", "d", "a")]
#[case::one_true_window("T", "xyz", "xyz")]
#[case::a_is_forbidden("FF", "a", "bb")]
#[case::last_free_letter_is_changed("F", "aaa", "aab")]
#[case::one_change_serves_several_windows("FFFF", "aaa", "aabaab")]
#[case::overlapping_windows_agree("TFT", "aba", "ababa")]
#[case::overlapping_windows_disagree("TT", "ab", "")]
#[case::false_window_is_fixed_to_match("TFT", "aa", "")]
#[case::free_letters_on_both_sides("FTF", "aaaa", "baaaab")]
#[case::overlap_by_a_shorter_border("TFFFT", "aabaa", "aabaaabaa")]
#[case::windows_disagree_after_a_free_letter("FTFT", "dcaa", "")]
#[case::change_comes_before_fixed_letters("FFT", "aaaa", "abaaaa")]
#[case::b_in_the_pattern_needs_no_change("FFF", "ab", "aaaa")]
#[case::free_letter_between_true_windows("TFFT", "aa", "aabaa")]
#[case::match_across_fixed_and_free_letters("TFFFT", "bab", "babbbab")]
fn cases(#[case] str1: &str, #[case] str2: &str, #[case] expected: &str) {
    for solve in APPROACHES {
        assert_eq!(solve(str1.into(), str2.into()), expected);
    }
}
