use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, rolling_hash, z};
use crate::testing::seeded;

const APPROACHES: [fn(String, String) -> i32; 2] = [
    rolling_hash::Solution::min_starting_index,
    z::Solution::min_starting_index,
];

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
    assert_eq!(
        brute_force::Solution::min_starting_index(s.into(), pattern.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), pattern.into()), expected);
    }
}

#[rstest]
#[case::always_two_wrong("a".repeat(100_000), "a".repeat(89_998) + "bb", -1)]
#[case::only_the_last_window("a".repeat(99_999) + "b", "a".repeat(89_998) + "bb", 10_000)]
fn large_inputs(#[case] s: String, #[case] pattern: String, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(s.clone(), pattern.clone()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// The text holds a copy of the pattern in which up to three letters are changed.
    #[test]
    fn agrees_with_brute_force(
        left in "[ab]{0,25}",
        right in "[ab]{0,25}",
        (wanted, found) in ("[ab]{3}", "[ab]{3}"),
        (before, after) in ("[ab]{1,200}", "[ab]{0,50}"),
    ) {
        let pattern = format!("{left}{wanted}{right}");
        let s = format!("{before}{left}{found}{right}{after}");
        let expected = brute_force::Solution::min_starting_index(s.clone(), pattern.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(s.clone(), pattern.clone()), expected);
        }
    }
}
