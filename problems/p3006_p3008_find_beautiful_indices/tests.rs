use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, kmp, two_pointers};
use crate::testing::seeded;

type Solve = fn(String, String, String, i32) -> Vec<i32>;

const APPROACHES: [Solve; 2] = [
    kmp::Solution::beautiful_indices,
    two_pointers::Solution::beautiful_indices,
];

#[rstest]
#[case::example_1("isawsquirrelnearmysquirrelhouseohmy", "my", "squirrel", 15, &[16, 33])]
#[case::example_2("abcd", "a", "a", 4, &[0])]
#[case::partner_exactly_k_ahead("acb", "a", "b", 2, &[0])]
#[case::partner_exactly_k_behind("bca", "a", "b", 2, &[2])]
#[case::partners_just_too_far("bcacb", "a", "b", 1, &[])]
#[case::only_the_start_must_be_near("abbbb", "a", "bbbb", 1, &[0])]
#[case::distance_is_between_starts("bbba", "a", "bbb", 1, &[])]
#[case::overlapping_occurrences("ababababazzabababb", "aba", "bb", 10, &[6, 11, 13])]
#[case::overlapping_partners("bbbca", "a", "bb", 3, &[4])]
#[case::one_partner_serves_many("aabaa", "a", "b", 2, &[0, 1, 3, 4])]
#[case::many_partners_count_once("bab", "a", "b", 1, &[1])]
#[case::no_partner_at_all("aaa", "a", "b", 3, &[])]
#[case::a_longer_than_the_text("a", "aa", "a", 1, &[])]
#[case::b_longer_than_the_text("a", "a", "aa", 1, &[])]
#[case::unequal_strings_of_one_length("iucaadaehtbaaajaaabhaccaijaraaarbaaaaaaaadfabjadbiagaaaatbjibbaaalkeanbagaaaiacacaaaggaabaaaafdchaab", "aaaelakaaaaeofaiapaajaapaadadqfaabicddiebaaeaagaaabahdadaaaaaacgbaaaeaaeagjgahababneaacnafafhaaaabaa", "a", 10, &[])]
fn cases(
    #[case] s: &str,
    #[case] a: &str,
    #[case] b: &str,
    #[case] k: i32,
    #[case] expected: &[i32],
) {
    assert_eq!(
        brute_force::Solution::beautiful_indices(s.into(), a.into(), b.into(), k),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), a.into(), b.into(), k), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// `a` is common and `b` is rarer, so that `k` reaches some partners and misses others.
    #[test]
    fn agrees_with_brute_force(s in "[ab]{20,300}", a in "[ab]{1,3}", b in "[ab]{1,6}", k in 1..=20) {
        let expected = brute_force::Solution::beautiful_indices(s.clone(), a.clone(), b.clone(), k);
        for solve in APPROACHES {
            prop_assert_eq!(&solve(s.clone(), a.clone(), b.clone(), k), &expected);
        }
    }
}

#[test]
#[ignore = "slow without optimisation"]
fn large_inputs() {
    let run = |len| "a".repeat(len);
    let halves = run(250_000) + &"b".repeat(250_000);
    for (s, a, b, k, expected) in [
        (run(500_000), run(250_000), run(400_000), 7, 0..100_008),
        (halves.clone(), run(1), "b".into(), 70_000, 180_000..250_000),
        (halves, "bb".into(), run(100_000), 100_001, 250_000..250_002),
        (run(500_000), run(1), run(249_999) + "b", 500_000, 0..0),
    ] {
        for solve in APPROACHES {
            assert!(
                solve(s.clone(), a.clone(), b.clone(), k)
                    .into_iter()
                    .eq(expected.clone())
            );
        }
    }
}
