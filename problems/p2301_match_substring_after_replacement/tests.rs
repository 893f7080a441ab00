use rstest::rstest;

use super::shift_and;

const APPROACHES: [fn(String, String, Vec<Vec<char>>) -> bool; 1] =
    [shift_and::Solution::match_replacement];

#[rstest]
#[case::example_1("fool3e7bar", "leet", &["e3", "t7", "t8"], true)]
#[case::example_2("fooleetbar", "f00l", &["o0"], false)]
#[case::example_3("Fool33tbaR", "leetd", &["e3", "t7", "t8", "db", "pb"], true)]
#[case::no_mappings("abc", "bc", &[], true)]
#[case::case_matters("A", "a", &[], false)]
#[case::one_way_only("a", "b", &["ab"], false)]
#[case::no_chains("c", "a", &["ab", "bc"], false)]
#[case::each_position_chooses("bac", "aaa", &["ab", "ac"], true)]
#[case::repeated_mapping("b", "a", &["ab", "ab"], true)]
#[case::border_of_sub_is_no_border_of_s("xbbcd", "abcd", &["ax", "ba"], false)]
#[case::fallback_trusts_a_replaced_letter("acbd", "abd", &["ab", "bc"], false)]
#[case::fallback_chains_two_mappings("abced", "abcd", &["bc", "ce"], false)]
#[case::match_starts_inside_a_failed_one("abbc", "abc", &["ab"], true)]
#[case::differs_after_64_letters(&"b".repeat(70), &("a".repeat(64) + "c"), &["ab"], false)]
fn cases(#[case] s: &str, #[case] sub: &str, #[case] mappings: &[&str], #[case] expected: bool) {
    for solve in APPROACHES {
        assert_eq!(
            solve(
                s.into(),
                sub.into(),
                mappings.iter().map(|row| row.chars().collect()).collect()
            ),
            expected
        );
    }
}
