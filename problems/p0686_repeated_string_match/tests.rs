use rstest::rstest;

use super::kmp;

const APPROACHES: [fn(String, String) -> i32; 1] = [kmp::Solution::repeated_string_match];

#[rstest]
#[case::example_1("abcd", "cdabcdab", 3)]
#[case::example_2("a", "aa", 2)]
#[case::equal_strings("abc", "abc", 1)]
#[case::inside_one_copy("abc", "b", 1)]
#[case::short_but_across_the_join("abcd", "da", 2)]
#[case::ends_with_a_copy("abc", "cabc", 2)]
#[case::two_more_than_the_quotient("abc", "cabcabca", 4)]
#[case::periodic_block("abab", "bababa", 2)]
#[case::earliest_start_needs_fewest("abcdabcdabcd", "bcdabcdabcdabcdabcd", 2)]
#[case::right_letters_in_the_wrong_order("ab", "aabb", -1)]
#[case::absent_letter("a", "b", -1)]
#[case::starts_inside_a_failed_match("aaab", "aaba", 2)]
#[case::table_keeps_a_shorter_border("aaaabaaab", "aabaaaa", 2)]
#[case::table_falls_back_twice("aaabaabb", "aaabb", -1)]
fn cases(#[case] a: &str, #[case] b: &str, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(a.into(), b.into()), expected);
    }
}
