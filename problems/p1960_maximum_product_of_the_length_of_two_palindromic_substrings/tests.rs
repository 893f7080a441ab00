use rstest::rstest;

use super::manacher;

const APPROACHES: [fn(String) -> i64; 1] = [manacher::Solution::max_product];

#[rstest]
#[case::example_1("ababbb", 9)]
#[case::example_2("zaaaxbbby", 9)]
#[case::two_letters("ab", 1)]
#[case::even_palindromes_do_not_count("aabb", 1)]
#[case::cannot_share_a_letter("abaca", 3)]
#[case::whole_string_is_no_use("aaaaa", 3)]
#[case::halves_of_one_run("aaaaaa", 9)]
#[case::longest_must_be_trimmed("cbabcxc", 9)]
#[case::far_apart("abaxyzcdc", 9)]
fn cases(#[case] s: &str, #[case] expected: i64) {
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}
