use proptest::prelude::*;
use rstest::rstest;

use super::{automaton, brute_force, greedy};
use crate::testing::seeded;

const APPROACHES: [fn(String, String) -> String; 2] = [
    automaton::Solution::generate_string,
    greedy::Solution::generate_string,
];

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
    assert_eq!(
        brute_force::Solution::generate_string(str1.into(), str2.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(str1.into(), str2.into()), expected);
    }
}

#[rstest]
#[case::every_window_matches("T".repeat(10_000), "a".repeat(10_499))]
#[case::one_b_in_every_window("F".repeat(10_000), ("a".repeat(499) + "b").repeat(20) + &"a".repeat(499))]
#[case::contradiction_at_the_end("F".repeat(9997) + "TFT", String::new())]
fn large_inputs(#[case] str1: String, #[case] expected: String) {
    for solve in APPROACHES {
        assert_eq!(solve(str1.clone(), "a".repeat(500)), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// Few verdicts, since the brute force is exponential when no word fits them.
    #[test]
    fn agrees_with_brute_force(str1 in "(F|F|T){1,7}", str2 in "(a|a|b){1,4}") {
        let expected = brute_force::Solution::generate_string(str1.clone(), str2.clone());
        for solve in APPROACHES {
            prop_assert_eq!(&solve(str1.clone(), str2.clone()), &expected);
        }
    }

    /// The verdicts are read off a real word, so an answer exists.
    #[test]
    fn agrees_with_brute_force_when_a_word_fits(
        str2 in "(a|a|a|b){1,6}",
        gaps in prop::collection::vec("[abc]{0,12}", 2..30),
    ) {
        let word = gaps.join(&str2);
        let verdict = |window: &[u8]| if window == str2.as_bytes() { 'T' } else { 'F' };
        let str1: String = word.as_bytes().windows(str2.len()).map(verdict).collect();
        let expected = brute_force::Solution::generate_string(str1.clone(), str2.clone());
        for solve in APPROACHES {
            prop_assert_eq!(&solve(str1.clone(), str2.clone()), &expected);
        }
    }
}
