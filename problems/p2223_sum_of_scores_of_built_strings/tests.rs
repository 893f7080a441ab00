use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, rolling_hash, z, z_by_words};
use crate::testing::seeded;

const APPROACHES: [fn(String) -> i64; 3] = [
    rolling_hash::Solution::sum_scores,
    z::Solution::sum_scores,
    z_by_words::Solution::sum_scores,
];

#[rstest]
#[case::example_1("babab", 9)]
#[case::example_2("azbazbzaz", 14)]
#[case::whole_string_counts("a", 1)]
#[case::no_other_suffix_scores("abc", 3)]
#[case::every_suffix_scores("aaaa", 10)]
#[case::copy_is_cut_at_the_box("aaabaab", 13)]
#[case::match_grows_past_the_box("aabaaab", 14)]
fn cases(#[case] s: &str, #[case] expected: i64) {
    assert_eq!(brute_force::Solution::sum_scores(s.into()), expected);
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}

#[rstest]
#[case::every_score_from_1_to_n("a".repeat(100_000), 100_000 * 100_001 / 2)]
#[case::every_even_score("ab".repeat(5000), 5000 * 5001)]
fn large_inputs(#[case] s: String, #[case] expected: i64) {
    for solve in APPROACHES {
        assert_eq!(solve(s.clone()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// Runs of one block with letters between them, so that matches lie within matches.
    #[test]
    fn agrees_with_brute_force(
        block in "[ab]{1,5}",
        runs in prop::collection::vec((0..20_usize, "[abc]{1,2}"), 1..8),
    ) {
        let s: String = runs.iter().map(|(copies, end)| block.repeat(*copies) + end).collect();
        let expected = brute_force::Solution::sum_scores(s.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(s.clone()), expected);
        }
    }
}
