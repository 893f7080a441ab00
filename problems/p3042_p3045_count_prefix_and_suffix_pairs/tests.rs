use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, pair_trie, radix_sort, z};
use crate::testing::{owned, seeded};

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
    assert_eq!(
        brute_force::Solution::count_prefix_suffix_pairs(owned(words)),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(owned(words)), expected);
    }
}

#[rstest]
#[case::every_pair_counts(vec!["abcde".to_string(); 100_000], 100_000 * 99_999 / 2)]
#[case::longest_words(vec!["ab".repeat(50_000); 5], 10)]
#[case::runs_that_grow((1..1000).map(|len| "a".repeat(len)).collect(), 999 * 998 / 2)]
#[case::runs_that_shrink((1..1000).rev().map(|len| "a".repeat(len)).collect(), 0)]
#[ignore = "needs an optimised build"]
fn large_inputs(#[case] words: Vec<String>, #[case] expected: i64) {
    for solve in APPROACHES {
        assert_eq!(solve(words.clone()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// Words that repeat one block start and end each other, unless a middle spoils it.
    #[test]
    fn agrees_with_brute_force(
        block in "[ab]{1,3}",
        shapes in vec((1..5_usize, "[ab]{0,2}", 0..5_usize), 1..30),
    ) {
        let mut words = Vec::new();
        for (before, middle, after) in shapes {
            words.push(block.repeat(before) + &middle + &block.repeat(after));
        }
        let expected = brute_force::Solution::count_prefix_suffix_pairs(words.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(words.clone()), expected);
        }
    }
}
