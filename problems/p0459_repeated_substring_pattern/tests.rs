use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, doubling, kmp};
use crate::testing::seeded;

const APPROACHES: [fn(String) -> bool; 2] = [
    doubling::Solution::repeated_substring_pattern,
    kmp::Solution::repeated_substring_pattern,
];

#[rstest]
#[case::example_1("abab", true)]
#[case::example_2("aba", false)]
#[case::example_3("abcabcabcabc", true)]
#[case::one_copy_is_not_enough("a", false)]
#[case::no_border("abcd", false)]
#[case::prime_length("aaaaaaa", true)]
#[case::odd_number_of_copies("abcabcabc", true)]
#[case::period_does_not_divide_the_length("ababa", false)]
#[case::border_without_repetition("babba", false)]
#[case::letter_counts_divide_evenly("abacba", false)]
#[case::block_with_its_own_border("abaababaab", true)]
#[case::falls_back_to_a_shorter_border("aabaaaba", true)]
#[case::only_the_last_copy_differs("ababac", false)]
#[case::only_a_middle_copy_differs("ababacabab", false)]
#[case::many_copies(&"ab".repeat(107), true)]
fn cases(#[case] s: &str, #[case] expected: bool) {
    assert_eq!(
        brute_force::Solution::repeated_substring_pattern(s.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}

#[rstest]
#[case::prime_length("a".repeat(9973), true)]
#[case::one_odd_letter("a".repeat(9999) + "b", false)]
#[case::two_long_copies(("a".repeat(4999) + "b").repeat(2), true)]
#[case::last_copy_is_cut_short("abc".repeat(3333) + "a", false)]
fn large_inputs(#[case] s: String, #[case] expected: bool) {
    for solve in APPROACHES {
        assert_eq!(solve(s.clone()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// Copies of a block, which a short tail may or may not spoil.
    #[test]
    fn agrees_with_brute_force(
        block in "[ab]{1,12}",
        copies in 1..30_usize,
        tail in "|[ab]{1,3}",
    ) {
        let s = block.repeat(copies) + &tail;
        let expected = brute_force::Solution::repeated_substring_pattern(s.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(s.clone()), expected);
        }
    }
}
