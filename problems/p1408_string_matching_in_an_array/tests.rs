use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;

use super::{aho_corasick, bit_columns, brute_force, search, trie};
use crate::testing::{owned, seeded};

/// The task takes any order. All of these keep that of `words`.
const APPROACHES: [fn(Vec<String>) -> Vec<String>; 4] = [
    aho_corasick::Solution::string_matching,
    bit_columns::Solution::string_matching,
    search::Solution::string_matching,
    trie::Solution::string_matching,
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
#[case::count_of_256_in_other_words(&["a", "baaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "caaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "daaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "eaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "faaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "gaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "haaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "iaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "jaaaaaaaaaaaaaaaaaaaaaaaa"], &["a"])]
fn cases(#[case] words: &[&str], #[case] expected: &[&str]) {
    assert_eq!(
        brute_force::Solution::string_matching(owned(words)),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(owned(words)), expected);
    }
}

#[test]
fn every_run_but_the_longest_is_inside_another() {
    let runs = |longest| -> Vec<String> {
        let of_length = |len| ["a", "b", "c"].map(|letter| letter.repeat(len));
        (1..=longest).flat_map(of_length).collect()
    };
    for solve in APPROACHES {
        assert_eq!(solve(runs(30)), runs(29));
    }
}

/// The numbers from 1 to `last` in binary, with `a` and `b` for the digits.
fn binary_numbers(last: usize) -> Vec<String> {
    let spelled = |number| format!("{number:b}").replace('0', "a").replace('1', "b");
    (1..=last).map(spelled).collect()
}

#[rstest]
#[case::a_word_for_every_bit(binary_numbers(128))]
#[case::one_word_more(binary_numbers(129))]
#[case::one_letter_too_long(vec!["a".repeat(30) + "b", "ab".into(), "ba".into()])]
#[case::other_characters(owned(&["A{", "{", "a"]))]
fn beyond_the_limits(#[case] words: Vec<String>) {
    let expected = brute_force::Solution::string_matching(words.clone());
    for solve in APPROACHES {
        assert_eq!(solve(words.clone()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn agrees_with_brute_force(mut words in vec("[ab]{1,8}|[abz]{1,30}", 1..25)) {
        let mut seen = std::collections::HashSet::new();
        words.retain(|word| seen.insert(word.clone()));
        let expected = brute_force::Solution::string_matching(words.clone());
        for solve in APPROACHES {
            prop_assert_eq!(&solve(words.clone()), &expected);
        }
    }
}
