use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, index, two_pointers};
use crate::testing::seeded;

const APPROACHES: [fn(String, String) -> bool; 2] = [
    index::Solution::is_subsequence,
    two_pointers::Solution::is_subsequence,
];

#[rstest]
#[case::example_1("abc", "ahbgdc", true)]
#[case::example_2("axc", "ahbgdc", false)]
#[case::both_empty("", "", true)]
#[case::empty_s("", "abc", true)]
#[case::empty_t("a", "", false)]
#[case::equal("abc", "abc", true)]
#[case::longer_than_t("abcd", "abc", false)]
#[case::not_a_substring("abc", "akbqc", true)]
#[case::t_goes_on_after_the_match("b", "abc", true)]
#[case::first_copy_is_too_early("ab", "baab", true)]
#[case::a_letter_serves_once("aac", "ahbgdc", false)]
#[case::order_matters("aab", "aba", false)]
#[case::number_of_ways_wraps_to_zero(
    "abcdefghijklmnopqrstuv",
    "aaaaaaaabbbbbbbbccccccccddddddddeeeeeeeeffffffffgggggggghhhhhhhhiiiiiiiijjjjjjjjkkkkkkkk\
    llllllllmmmmmmmmnnnnnnnnooooooooppppppppqqqqqqqqrrrrrrrrssssssssttttttttuuuuuuuuvvvvvvvv",
    true
)]
fn cases(#[case] s: &str, #[case] t: &str, #[case] expected: bool) {
    assert_eq!(
        brute_force::Solution::is_subsequence(s.into(), t.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), t.into()), expected);
    }
}

#[rstest]
#[case::needs_the_very_last_letter("b".repeat(100), true)]
#[case::one_letter_too_early("b".repeat(99) + "c", false)]
fn large_inputs(#[case] s: String, #[case] expected: bool) {
    let t = "c".to_string() + &"a".repeat(98) + "b" + &("a".repeat(99) + "b").repeat(99);
    for solve in APPROACHES {
        assert_eq!(solve(s.clone(), t.clone()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// A letter of `s` uses up about three of `t`, so both answers are common.
    #[test]
    fn agrees_with_brute_force(s in "[abc]{0,100}", t in "[abc]{0,300}") {
        let expected = brute_force::Solution::is_subsequence(s.clone(), t.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(s.clone(), t.clone()), expected);
        }
    }
}
