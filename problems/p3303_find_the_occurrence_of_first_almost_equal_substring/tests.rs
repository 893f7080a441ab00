use rstest::rstest;

use super::z;

const APPROACHES: [fn(String, String) -> i32; 1] = [z::Solution::min_starting_index];

#[rstest]
#[case::example_1("abcdefg", "bcdffg", 1)]
#[case::example_2("ababbababa", "bacaba", 4)]
#[case::example_3("abcd", "dba", -1)]
#[case::example_4("dde", "d", 0)]
#[case::one_letter_always_fits("ab", "c", 0)]
#[case::exact_match_counts("ccab", "ab", 2)]
#[case::near_match_before_an_exact_one("acab", "ab", 0)]
#[case::first_letter_differs("zzzbc", "abc", 2)]
#[case::last_letter_differs("zzabz", "abc", 2)]
#[case::swapped_letters_are_two_changes("acbdz", "abcd", -1)]
#[case::window_may_not_pass_the_end("zzab", "abc", -1)]
#[case::window_may_not_pass_the_start("bczz", "abc", -1)]
#[case::no_insertions("abzcd", "abcd", -1)]
#[case::nothing_in_common("yzdnfa", "ngdwj", -1)]
#[case::starts_inside_a_failed_match("aaaabc", "aaabc", 1)]
fn cases(#[case] s: &str, #[case] pattern: &str, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), pattern.into()), expected);
    }
}
