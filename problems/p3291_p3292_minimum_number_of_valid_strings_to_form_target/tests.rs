use rstest::rstest;

use super::{aho_corasick, z};
use crate::testing::owned;

const APPROACHES: [fn(Vec<String>, String) -> i32; 2] = [
    aho_corasick::Solution::min_valid_strings,
    z::Solution::min_valid_strings,
];

#[rstest]
#[case::example_1(&["abc", "aaaaa", "bcdef"], "aabcdabc", 3)]
#[case::example_2(&["abababab", "ab"], "ababaababa", 2)]
#[case::example_3(&["abcdef"], "xyz", -1)]
#[case::one_letter(&["a"], "a", 1)]
#[case::word_longer_than_the_target(&["abc"], "ab", 1)]
#[case::word_is_used_again(&["a"], "aaa", 3)]
#[case::longest_first_piece_is_a_dead_end(&["ab", "bcd"], "abcd", 2)]
#[case::longest_first_piece_costs_more(&["ab", "bcd", "c", "d"], "abcd", 2)]
#[case::suffix_of_a_word_is_not_valid(&["ab"], "b", -1)]
#[case::stuck_at_the_last_letter(&["ab"], "abc", -1)]
#[case::stuck_in_the_middle(&["a"], "aba", -1)]
#[case::letter_that_starts_no_word_is_jumped(&["abc"], "abcab", 2)]
fn cases(#[case] words: &[&str], #[case] target: &str, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(owned(words), target.into()), expected);
    }
}
