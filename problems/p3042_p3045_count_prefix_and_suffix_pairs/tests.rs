use rstest::rstest;

use super::{pair_trie, radix_sort, z};
use crate::testing::owned;

const APPROACHES: [fn(Vec<String>) -> i64; 3] = [
    pair_trie::Solution::count_prefix_suffix_pairs,
    radix_sort::Solution::count_prefix_suffix_pairs,
    z::Solution::count_prefix_suffix_pairs,
];

#[rstest]
#[case::example_1(&["a", "aba", "ababa", "aa"], 4)]
#[case::example_2(&["pa", "papa", "ma", "mama"], 2)]
#[case::example_3(&["abab", "ab"], 0)]
#[case::word_does_not_pair_with_itself(&["a"], 0)]
#[case::equal_words_pair_up(&["ab", "ab", "ab"], 3)]
#[case::prefix_only(&["a", "ab"], 0)]
#[case::suffix_only(&["b", "ab"], 0)]
#[case::ends_overlap(&["aba", "ababa"], 1)]
#[case::suffix_is_not_read_backwards(&["ab", "abba"], 0)]
#[case::one_word_starts_and_another_ends(&["a", "b", "ab"], 0)]
#[case::different_words_of_one_length(&["wgrsdel", "fjtmkeh"], 0)]
#[case::long_words_with_one_weak_hash(&["nnnnnnnnnnnnnnnnnnnn", "mnnolonnpmmomnlmpmno"], 0)]
fn cases(#[case] words: &[&str], #[case] expected: i64) {
    for solve in APPROACHES {
        assert_eq!(solve(owned(words)), expected);
    }
}
