use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, scan};
use crate::testing::{owned, seeded};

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
    assert_eq!(
        brute_force::Solution::prefix_count(owned(words), pref.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(owned(words), pref.into()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// Each word follows `pref` for a while, and then goes its own way.
    #[test]
    fn agrees_with_brute_force(
        pref in "[ab]{1,60}",
        plans in vec((1..90usize, "[ab]{0,3}"), 1..=100),
    ) {
        let word = |(len, end): &(usize, String)| pref[..pref.len().min(*len)].to_string() + end;
        let words: Vec<String> = plans.iter().map(word).collect();
        let expected = brute_force::Solution::prefix_count(words.clone(), pref.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(words.clone(), pref.clone()), expected);
        }
    }
}

#[test]
fn large_inputs() {
    let one_of_each_length: Vec<String> = (1..=100).map(|len| "a".repeat(len)).collect();
    for (words, pref, expected) in [
        (one_of_each_length, "a".repeat(31), 70),
        (vec!["a".repeat(100); 100], "a".repeat(100), 100),
        (vec!["a".repeat(99) + "b"; 100], "a".repeat(100), 0),
    ] {
        for solve in APPROACHES {
            assert_eq!(solve(words.clone(), pref.clone()), expected);
        }
    }
}
