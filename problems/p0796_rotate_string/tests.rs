use rstest::rstest;

use super::doubling;

const APPROACHES: [fn(String, String) -> bool; 1] = [doubling::Solution::rotate_string];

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
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), goal.into()), expected);
    }
}
