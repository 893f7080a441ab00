use rstest::rstest;

use super::aho_corasick;
use crate::testing::owned;

const APPROACHES: [fn(String, Vec<String>, Vec<i32>) -> i32; 1] =
    [aho_corasick::Solution::minimum_cost];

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
    for solve in APPROACHES {
        assert_eq!(solve(target.into(), owned(words), costs.to_vec()), expected);
    }
}
