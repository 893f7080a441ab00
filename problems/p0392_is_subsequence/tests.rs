use rstest::rstest;

use super::{index, two_pointers};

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
#[case::number_of_ways_wraps_to_zero("abcdefghijklmnopqrstuv", "aaaaaaaabbbbbbbbccccccccddddddddeeeeeeeeffffffffgggggggghhhhhhhhiiiiiiiijjjjjjjjkkkkkkkk\
    llllllllmmmmmmmmnnnnnnnnooooooooppppppppqqqqqqqqrrrrrrrrssssssssttttttttuuuuuuuuvvvvvvvv", true)]
fn cases(#[case] s: &str, #[case] t: &str, #[case] expected: bool) {
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), t.into()), expected);
    }
}
