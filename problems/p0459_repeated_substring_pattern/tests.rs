use rstest::rstest;

use super::{doubling, kmp};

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
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}
