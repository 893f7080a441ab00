use rstest::rstest;

use super::{centres, manacher};

const APPROACHES: [fn(String) -> String; 2] = [
    centres::Solution::longest_palindrome,
    manacher::Solution::longest_palindrome,
];

#[rstest]
#[case::example_1("babad", "bab")]
#[case::example_2("cbbd", "bb")]
#[case::one_letter("a", "a")]
#[case::any_single_letter("abcd", "a")]
#[case::digits("121", "121")]
#[case::whole_and_even("abba", "abba")]
#[case::whole_and_odd("abbabba", "abbabba")]
#[case::at_the_end("abcdd", "dd")]
#[case::case_matters("Abba", "bb")]
#[case::reversed_copy_is_no_palindrome("abacdfgdcaba", "aba")]
#[case::centre_after_a_longer_run("aaaaaaaaaaaaaabaaaaaaaaaaaaa", "aaaaaaaaaaaaabaaaaaaaaaaaaa")]
#[case::mirrored_ends_around_two_palindromes(
    "bswrhxboawtdfqggqfdtwyypwnssnwpyyaobxhrwsb",
    "wtdfqggqfdtw"
)]
fn cases(#[case] s: &str, #[case] expected: &str) {
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}
