use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use rstest::rstest;

use super::{aho_corasick, brute_force, z};
use crate::testing::{owned, seeded};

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
    assert_eq!(
        brute_force::Solution::min_valid_strings(owned(words), target.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(owned(words), target.into()), expected);
    }
}

#[rstest]
#[case::one_piece(vec!["a".repeat(50_000); 2], "a".repeat(50_000), 1)]
#[case::most_words(vec!["a".repeat(999) + "b"; 100], "a".repeat(50_000), 51)]
#[case::most_pieces(owned(&["ax", "bx"]), "ab".repeat(25_000), 50_000)]
#[case::stuck_at_the_end(vec!["a".repeat(50_000)], "a".repeat(49_999) + "b", -1)]
#[ignore = "needs an optimised build"]
fn large_inputs(#[case] words: Vec<String>, #[case] target: String, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(words.clone(), target.clone()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn agrees_with_brute_force(
        words in vec("[abc]{1,16}", 1..6),
        pieces in vec(any::<(Index, Index)>(), 1..60),
        stray in "[abc]?",
    ) {
        // The target can be spelled, except perhaps for its last letter.
        let mut target = String::new();
        for (word, last) in pieces {
            let word = word.get(&words);
            target += &word[..=last.index(word.len())];
        }
        target += &stray;
        let expected = brute_force::Solution::min_valid_strings(words.clone(), target.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(words.clone(), target.clone()), expected);
        }
    }
}
