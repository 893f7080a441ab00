use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, index, packed_queues, queues};
use crate::testing::{owned, seeded};

const APPROACHES: [fn(String, Vec<String>) -> i32; 3] = [
    index::Solution::num_matching_subseq,
    packed_queues::Solution::num_matching_subseq,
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
    assert_eq!(
        brute_force::Solution::num_matching_subseq(s.into(), owned(words)),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), owned(words)), expected);
    }
}

/// The text has 25 `b`, the last at its very end, so half the words fit.
#[test]
fn large_input() {
    let s = ("a".repeat(1999) + "b").repeat(25);
    let words: Vec<String> = (0..5000).map(|i| "b".repeat(i % 50 + 1)).collect();
    for solve in APPROACHES {
        assert_eq!(solve(s.clone(), words.clone()), 2500);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// `z` is rare in the text, so some words jump far and some never finish.
    #[test]
    fn agrees_with_brute_force(
        s in "([abc]{1,100}z?){1,6}",
        words in prop::collection::vec("[abc]{1,25}z?[abc]{0,20}", 1..20),
    ) {
        let expected = brute_force::Solution::num_matching_subseq(s.clone(), words.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(s.clone(), words.clone()), expected);
        }
    }
}
