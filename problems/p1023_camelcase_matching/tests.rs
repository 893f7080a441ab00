use rstest::rstest;

use super::two_pointers;
use crate::testing::owned;

const APPROACHES: [fn(Vec<String>, String) -> Vec<bool>; 1] = [two_pointers::Solution::camel_match];

#[rstest]
#[case::example_1(&["FooBar", "FooBarTest", "FootBall", "FrameBuffer", "ForceFeedBack"], "FB", &[true, false, true, true, false])]
#[case::example_2(&["FooBar", "FooBarTest", "FootBall", "FrameBuffer", "ForceFeedBack"], "FoBa", &[true, false, true, false, false])]
#[case::example_3(&["FooBar", "FooBarTest", "FootBall", "FrameBuffer", "ForceFeedBack"], "FoBaT", &[false, true, false, false, false])]
#[case::capital_after_the_pattern_ends(&["AbC", "Abc"], "Ab", &[false, true])]
#[case::small_letters_before_the_first_capital(&["xyA", "XA"], "A", &[true, false])]
#[case::pattern_without_capitals(&["cab", "ba", "aBb"], "ab", &[true, false, false])]
#[case::small_letter_in_the_wrong_word(&["ABx", "AxB"], "AxB", &[false, true])]
#[case::query_runs_out(&["A", "Aa"], "Aaa", &[false, false])]
#[case::repeated_queries(&["a", "A", "a"], "a", &[true, false, true])]
fn cases(#[case] queries: &[&str], #[case] pattern: &str, #[case] expected: &[bool]) {
    for solve in APPROACHES {
        assert_eq!(solve(owned(queries), pattern.into()), expected);
    }
}
