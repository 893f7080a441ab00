use rstest::rstest;

use super::{rolling_hash, z};

const APPROACHES: [fn(String) -> i64; 2] =
    [rolling_hash::Solution::sum_scores, z::Solution::sum_scores];

#[rstest]
#[case::example_1("babab", 9)]
#[case::example_2("azbazbzaz", 14)]
#[case::whole_string_counts("a", 1)]
#[case::no_other_suffix_scores("abc", 3)]
#[case::every_suffix_scores("aaaa", 10)]
#[case::copy_is_cut_at_the_box("aaabaab", 13)]
#[case::match_grows_past_the_box("aabaaab", 14)]
fn cases(#[case] s: &str, #[case] expected: i64) {
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}
