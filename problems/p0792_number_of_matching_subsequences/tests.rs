use rstest::rstest;

use super::{index, queues};
use crate::testing::owned;

const APPROACHES: [fn(String, Vec<String>) -> i32; 2] = [
    index::Solution::num_matching_subseq,
    queues::Solution::num_matching_subseq,
];

#[rstest]
#[case::example_1("abcde", &["a", "bb", "acd", "ace"], 3)]
#[case::example_2("dsahjpjauf", &["ahjpjau", "ja", "ahbwzgqnuk", "tnmlanowax"], 2)]
#[case::duplicates_count_each_time("ab", &["a", "a", "ba", "ba", "ab"], 3)]
#[case::a_letter_serves_once("a", &["aa"], 0)]
#[case::a_letter_serves_every_word("ab", &["ab", "b", "a"], 3)]
#[case::doubled_letter("aba", &["aa", "aaa"], 1)]
#[case::absent_letter("abc", &["z", "az"], 0)]
#[case::word_is_a_prefix_of_another("xyz", &["x", "xy", "xyz", "xyzz"], 3)]
fn cases(#[case] s: &str, #[case] words: &[&str], #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), owned(words)), expected);
    }
}
