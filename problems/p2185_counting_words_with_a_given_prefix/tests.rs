use rstest::rstest;

use super::scan;
use crate::testing::owned;

const APPROACHES: [fn(Vec<String>, String) -> i32; 1] = [scan::Solution::prefix_count];

#[rstest]
#[case::example_1(&["pay", "attention", "practice", "attend"], "at", 2)]
#[case::example_2(&["leetcode", "win", "loops", "success"], "code", 0)]
#[case::equal_word_counts(&["ab"], "ab", 1)]
#[case::duplicates_count_each_time(&["ab", "ab", "ab"], "a", 3)]
#[case::word_is_too_short(&["a", "ab"], "abc", 0)]
#[case::inside_a_word(&["bab"], "ab", 0)]
#[case::twice_in_one_word(&["abab"], "ab", 1)]
fn cases(#[case] words: &[&str], #[case] pref: &str, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(owned(words), pref.into()), expected);
    }
}
