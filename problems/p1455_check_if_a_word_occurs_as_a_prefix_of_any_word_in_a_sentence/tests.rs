use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, scan};
use crate::testing::seeded;

const APPROACHES: [fn(String, String) -> i32; 1] = [scan::Solution::is_prefix_of_word];

#[rstest]
#[case::example_1("i love eating burger", "burg", 4)]
#[case::example_2("this problem is an easy problem", "pro", 2)]
#[case::example_3("i am tired", "you", -1)]
#[case::first_word_is_number_one("ab c", "a", 1)]
#[case::whole_last_word("a bc", "bc", 2)]
#[case::inside_a_word("cab ab", "ab", 2)]
#[case::restart_inside_a_word("aab", "ab", -1)]
#[case::word_is_too_short("ab a", "abc", -1)]
#[case::does_not_cross_a_space("a b", "ab", -1)]
fn cases(#[case] sentence: &str, #[case] search_word: &str, #[case] expected: i32) {
    assert_eq!(
        brute_force::Solution::is_prefix_of_word(sentence.into(), search_word.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(sentence.into(), search_word.into()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn agrees_with_brute_force(words in vec("[ab]{1,6}", 1..=14), search_word in "[ab]{1,4}") {
        let sentence = words.join(" ");
        let expected =
            brute_force::Solution::is_prefix_of_word(sentence.clone(), search_word.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(sentence.clone(), search_word.clone()), expected);
        }
    }
}

#[test]
fn large_inputs() {
    for (sentence, search_word, expected) in [
        ("a ".repeat(49) + "bb", "b", 50),
        ("a".repeat(100), "aaaaaaaaaa", 1),
        ("b".to_string() + &"a".repeat(99), "aaaaaaaaaa", -1),
    ] {
        for solve in APPROACHES {
            assert_eq!(solve(sentence.clone(), search_word.into()), expected);
        }
    }
}
