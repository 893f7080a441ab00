use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, kmp, z};
use crate::testing::seeded;

const APPROACHES: [fn(String, i32) -> i32; 2] = [
    kmp::Solution::minimum_time_to_initial_state,
    z::Solution::minimum_time_to_initial_state,
];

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
    assert_eq!(
        brute_force::Solution::minimum_time_to_initial_state(word.into(), k),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(word.into(), k), expected);
    }
}

#[rstest]
#[case::no_border("a".repeat(999_999) + "b", 7, 142_858)]
#[case::only_an_even_shift_fits("ab".repeat(500_000), 333_333, 2)]
fn large_inputs(#[case] word: String, #[case] k: i32, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(word.clone(), k), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// The ends repeat a short block, so there are many borders, and only some are in step.
    #[test]
    fn agrees_with_brute_force(
        block in "[ab]{1,6}",
        (before, after) in (1..40_usize, 0..40_usize),
        middle in "[ab]{0,4}",
        k in 1..12_i32,
    ) {
        let word = block.repeat(before) + &middle + &block.repeat(after);
        let k = k.min(word.len() as i32);
        let expected = brute_force::Solution::minimum_time_to_initial_state(word.clone(), k);
        for solve in APPROACHES {
            prop_assert_eq!(solve(word.clone(), k), expected);
        }
    }
}
