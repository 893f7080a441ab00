use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, shift_and};
use crate::testing::seeded;

type Mappings = Vec<Vec<char>>;

const APPROACHES: [fn(String, String, Mappings) -> bool; 1] =
    [shift_and::Solution::match_replacement];

/// Each mapping is written as its two letters, the old one first.
fn spelled_out(mappings: &[impl AsRef<str>]) -> Mappings {
    mappings
        .iter()
        .map(|pair| pair.as_ref().chars().collect())
        .collect()
}

#[rstest]
#[case::example_1("fool3e7bar", "leet", &["e3", "t7", "t8"], true)]
#[case::example_2("fooleetbar", "f00l", &["o0"], false)]
#[case::example_3("Fool33tbaR", "leetd", &["e3", "t7", "t8", "db", "pb"], true)]
#[case::no_mappings("abc", "bc", &[], true)]
#[case::case_matters("A", "a", &[], false)]
#[case::one_way_only("a", "b", &["ab"], false)]
#[case::no_chains("c", "a", &["ab", "bc"], false)]
#[case::each_position_chooses("bac", "aaa", &["ab", "ac"], true)]
#[case::repeated_mapping("b", "a", &["ab", "ab"], true)]
#[case::border_of_sub_is_no_border_of_s("xbbcd", "abcd", &["ax", "ba"], false)]
#[case::fallback_trusts_a_replaced_letter("acbd", "abd", &["ab", "bc"], false)]
#[case::fallback_chains_two_mappings("abced", "abcd", &["bc", "ce"], false)]
#[case::match_starts_inside_a_failed_one("abbc", "abc", &["ab"], true)]
#[case::differs_after_64_letters(&"b".repeat(70), &("a".repeat(64) + "c"), &["ab"], false)]
fn cases(#[case] s: &str, #[case] sub: &str, #[case] mappings: &[&str], #[case] expected: bool) {
    let mappings = spelled_out(mappings);
    assert_eq!(
        brute_force::Solution::match_replacement(s.into(), sub.into(), mappings.clone()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), sub.into(), mappings.clone()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// `s` holds a copy of `sub` with one letter replaced, which the mappings may or may not allow.
    #[test]
    fn agrees_with_brute_force(
        sub in "[abc]{1,200}",
        (old, new) in ("[abc]", "[abc]"),
        (before, after) in ("[abc]{0,70}", "[abc]{0,70}"),
        mappings in vec("a[bc]|b[ac]|c[ab]", 0..5),
    ) {
        let s = before + &sub.replace(&old, &new) + &after;
        let mappings = spelled_out(&mappings);
        let expected =
            brute_force::Solution::match_replacement(s.clone(), sub.clone(), mappings.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(s.clone(), sub.clone(), mappings.clone()), expected);
        }
    }
}

#[test]
fn large_inputs() {
    for (s, sub, expected) in [
        ("b".repeat(4_999) + "z", "a".repeat(2_499) + "z", true),
        ("b".repeat(5_000), "a".repeat(2_499) + "z", false),
        ("ab".repeat(2_500), "a".repeat(5_000), true),
    ] {
        for solve in APPROACHES {
            assert_eq!(
                solve(s.clone(), sub.clone(), spelled_out(&["ab"])),
                expected
            );
        }
    }
}
