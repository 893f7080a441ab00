use proptest::prelude::*;
use rstest::rstest;

use super::{binary_search, brute_force, cuts, two_pointers};
use crate::testing::seeded;

const APPROACHES: [fn(String, String) -> i32; 3] = [
    binary_search::Solution::minimum_score,
    cuts::Solution::minimum_score,
    two_pointers::Solution::minimum_score,
];

#[rstest]
#[case::example_1("abacaba", "bzaa", 1)]
#[case::example_2("cde", "xyz", 3)]
#[case::equal("a", "a", 0)]
#[case::only_a_suffix_stays("zzz", "azz", 1)]
#[case::only_a_prefix_stays("zzz", "zza", 1)]
#[case::already_a_subsequence("abca", "c", 0)]
#[case::prefix_and_suffix_overlap_in_t("cddc", "c", 0)]
#[case::prefix_and_suffix_cannot_share_a_letter("a", "aba", 2)]
#[case::letters_between_deletions_count("abc", "xabcx", 5)]
#[case::longest_prefix_is_not_best("bcda", "abcd", 1)]
#[case::longer_than_s("aa", "aaaaa", 3)]
fn cases(#[case] s: &str, #[case] t: &str, #[case] expected: i32) {
    assert_eq!(
        brute_force::Solution::minimum_score(s.into(), t.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), t.into()), expected);
    }
}

#[rstest]
#[case::half_the_letters_fit("ab".repeat(50_000), "a".repeat(100_000), 50_000)]
#[case::from_one_stray_letter_to_the_next("a".repeat(100_000), ("a".repeat(33_332) + "b").repeat(2) + "a", 33_334)]
fn large_inputs(#[case] s: String, #[case] t: String, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(s.clone(), t.clone()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn agrees_with_brute_force(s in "[abc]{1,60}", t in "[abc]{1,30}") {
        let expected = brute_force::Solution::minimum_score(s.clone(), t.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(s.clone(), t.clone()), expected);
        }
    }

    /// `t` is `s` with a few letters put in, so the brute force stops early.
    #[test]
    fn agrees_with_brute_force_when_little_must_go(
        (left, right) in ("[ab]{1,100}", "[ab]{0,100}"),
        (in_s, in_t) in ("[ab]{0,3}", "[abc]{0,5}"),
    ) {
        let (s, t) = (format!("{left}{in_s}{right}"), format!("{left}{in_t}{right}"));
        let expected = brute_force::Solution::minimum_score(s.clone(), t.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(s.clone(), t.clone()), expected);
        }
    }
}
