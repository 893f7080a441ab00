use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use rstest::rstest;

use super::{aho_corasick, brute_force, rolling_hash};
use crate::testing::{owned, seeded};

type Solve = fn(String, Vec<String>, Vec<i32>) -> i32;

const APPROACHES: [Solve; 2] = [
    aho_corasick::Solution::minimum_cost,
    rolling_hash::Solution::minimum_cost,
];

#[rstest]
#[case::example_1("abcdef", &["abdef", "abc", "d", "def", "ef"], &[100, 1, 1, 10, 5], 7)]
#[case::example_2("aaaa", &["z", "zz", "zzz"], &[1, 10, 100], -1)]
#[case::one_letter("a", &["a"], &[10_000], 10_000)]
#[case::word_is_used_again("ababab", &["ab"], &[2], 6)]
#[case::cheapest_copy_is_in_the_middle("a", &["a", "a", "a"], &[5, 2, 7], 2)]
#[case::longest_word_is_a_dead_end("abcd", &["abc", "ab", "cd"], &[1, 5, 5], 10)]
#[case::more_words_cost_less("ab", &["ab", "a", "b"], &[3, 1, 1], 2)]
#[case::words_may_not_overlap("aba", &["ab", "ba"], &[1, 1], -1)]
#[case::prefix_of_a_word_is_not_a_word("aba", &["ab"], &[1], -1)]
#[case::start_cannot_be_spelled("abb", &["b"], &[1], -1)]
#[case::word_ends_inside_two_longer_prefixes("abcz", &["abcd", "bce", "ab", "c", "z"], &[1, 1, 1, 1, 1], 3)]
fn cases(
    #[case] target: &str,
    #[case] words: &[&str],
    #[case] costs: &[i32],
    #[case] expected: i32,
) {
    assert_eq!(
        brute_force::Solution::minimum_cost(target.into(), owned(words), costs.to_vec()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(target.into(), owned(words), costs.to_vec()), expected);
    }
}

/// The target and the words are all runs of `a`, and every word costs 10,000.
#[rstest]
#[case::greatest_cost(vec![1], 500_000_000)]
#[case::most_lengths((1..=315).collect(), 159 * 10_000)]
#[case::long_word_leaves_a_gap(vec![25_001, 2], 25_000 * 10_000)]
#[case::lengths_that_cannot_add_up(vec![3, 30_000], -1)]
#[ignore = "needs an optimised build"]
fn large_inputs(#[case] lengths: Vec<usize>, #[case] expected: i32) {
    let words: Vec<String> = lengths.iter().map(|&len| "a".repeat(len)).collect();
    for solve in APPROACHES {
        let costs = vec![10_000; words.len()];
        assert_eq!(solve("a".repeat(50_000), words.clone(), costs), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn agrees_with_brute_force(
        priced in vec(("[ab]{1,6}", 1..=10_000), 1..12),
        written in vec(any::<Index>(), 6..60),
        stray in "[abc]?",
    ) {
        let (words, costs): (Vec<String>, Vec<i32>) = priced.into_iter().unzip();
        // The target can be spelled, except perhaps for its last letter.
        let mut target: String = written.iter().map(|word| word.get(&words).as_str()).collect();
        target += &stray;
        let expected = brute_force::Solution::minimum_cost(target.clone(), words.clone(), costs.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(target.clone(), words.clone(), costs.clone()), expected);
        }
    }
}
