use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, doubling, kmp};
use crate::testing::seeded;

const APPROACHES: [fn(String, String) -> bool; 2] = [
    doubling::Solution::rotate_string,
    kmp::Solution::rotate_string,
];

#[rstest]
#[case::example_1("abcde", "cdeab", true)]
#[case::example_2("abcde", "abced", false)]
#[case::no_move_at_all("a", "a", true)]
#[case::last_rotation("abcde", "eabcd", true)]
#[case::first_letter_occurs_often("cccdd", "ccddc", true)]
#[case::same_letters_in_another_order("abcde", "cabde", false)]
#[case::reversal_is_not_rotation("abc", "cba", false)]
#[case::longer_goal("h", "hi", false)]
#[case::shorter_goal_inside_the_double("aa", "a", false)]
#[case::goal_is_the_double("ab", "abab", false)]
#[case::starts_inside_a_failed_match("aaab", "aaba", true)]
fn cases(#[case] s: &str, #[case] goal: &str, #[case] expected: bool) {
    assert_eq!(
        brute_force::Solution::rotate_string(s.into(), goal.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), goal.into()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// The goal is a rotation, but for a piece in the middle that may differ.
    #[test]
    fn agrees_with_brute_force(
        front in "(a{0,3}b){0,12}",
        back in "(a{0,3}b){0,12}",
        middles in ["a|ab|ba", "a|ab|ba"],
    ) {
        let s = format!("{front}{}{back}", middles[0]);
        let goal = format!("{back}{front}{}", middles[1]);
        let expected = brute_force::Solution::rotate_string(s.clone(), goal.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(s.clone(), goal.clone()), expected);
        }
    }
}

#[test]
fn large_inputs() {
    let a = |len| "a".repeat(len);
    for (s, goal, expected) in [
        (a(98) + "ba", a(99) + "b", true),
        (a(100), a(99) + "b", false),
        (a(97) + "abb", a(97) + "bab", false),
    ] {
        for solve in APPROACHES {
            assert_eq!(solve(s.clone(), goal.clone()), expected);
        }
    }
}
