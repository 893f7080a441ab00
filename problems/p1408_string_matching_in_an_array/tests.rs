use rstest::rstest;

use super::{aho_corasick, search};
use crate::testing::owned;

const APPROACHES: [fn(Vec<String>) -> Vec<String>; 2] = [
    aho_corasick::Solution::string_matching,
    search::Solution::string_matching,
];

#[rstest]
#[case::example_1(&["mass", "as", "hero", "superhero"], &["as", "hero"])]
#[case::example_2(&["leetcode", "et", "code"], &["et", "code"])]
#[case::example_3(&["blue", "green", "bu"], &[])]
#[case::word_is_not_inside_itself(&["a"], &[])]
#[case::inside_two_words_is_listed_once(&["ab", "a", "ca"], &["a"])]
#[case::match_across_two_words(&["ab", "cd", "bc"], &[])]
#[case::match_starts_inside_a_failed_one(&["aab", "aaab"], &["aab"])]
#[case::suffix_of_a_word_that_is_inside_another(&["awzzjcv", "ezjc", "xtwo", "zzjc", "zjc", "jwx"], &["zzjc", "zjc"])]
#[case::prefix_of_an_earlier_word(&["leetcoder", "leetcode", "rated"], &["leetcode"])]
fn cases(#[case] words: &[&str], #[case] expected: &[&str]) {
    for solve in APPROACHES {
        assert_eq!(solve(owned(words)), expected);
    }
}
