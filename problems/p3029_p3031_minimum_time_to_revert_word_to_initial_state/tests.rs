use rstest::rstest;

use super::z;

const APPROACHES: [fn(String, i32) -> i32; 1] = [z::Solution::minimum_time_to_initial_state];

#[rstest]
#[case::example_1("abacaba", 3, 2)]
#[case::example_2("abacaba", 4, 1)]
#[case::example_3("abcbabcd", 2, 4)]
#[case::at_least_one_step("a", 1, 1)]
#[case::whole_word_at_once("abc", 3, 1)]
#[case::last_step_is_partial("abcde", 2, 3)]
#[case::one_letter_remains("abca", 1, 3)]
#[case::longest_border_is_out_of_step("aaaaa", 2, 1)]
#[case::only_a_short_border_is_in_step("ababababa", 3, 2)]
#[case::period_is_no_multiple_of_the_smallest("aabaaabaa", 7, 1)]
#[case::no_border_is_in_step("abcab", 2, 3)]
#[case::suffix_matches_only_in_part("ababac", 2, 3)]
#[case::falls_back_to_a_shorter_border("aabaaa", 4, 1)]
fn cases(#[case] word: &str, #[case] k: i32, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(word.into(), k), expected);
    }
}
