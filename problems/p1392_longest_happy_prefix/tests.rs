use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, kmp, overlap, rolling_hash};
use crate::testing::seeded;

const APPROACHES: [fn(String) -> String; 3] = [
    kmp::Solution::longest_prefix,
    overlap::Solution::longest_prefix,
    rolling_hash::Solution::longest_prefix,
];

#[rstest]
#[case::example_1("level", "l")]
#[case::example_2("ababab", "abab")]
#[case::whole_string_does_not_count("a", "")]
#[case::no_border("ab", "")]
#[case::overlapping_ends("aaaaa", "aaaa")]
#[case::falls_back_to_a_shorter_border("aabaaa", "aa")]
#[case::falls_back_twice("ababaa", "a")]
#[case::one_fallback_is_not_enough("aaab", "")]
#[case::long_text_without_a_border("gqijndnbohkujykncuooajkhsxcbjbwhrrfgkliqatdndcrpmaqa", "")]
#[case::halves_with_one_weak_hash("qgdyopomfntswptq", "q")]
fn cases(#[case] s: &str, #[case] expected: &str) {
    assert_eq!(brute_force::Solution::longest_prefix(s.into()), expected);
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}

#[rstest]
#[case::one_letter("a".repeat(100_000), 99_999)]
#[case::falls_back_all_the_way("a".repeat(99_999) + "b", 0)]
#[case::stops_at_the_odd_letter("a".repeat(60_000) + "b" + &"a".repeat(39_999), 39_999)]
fn large_inputs(#[case] s: String, #[case] border: usize) {
    for solve in APPROACHES {
        assert_eq!(solve(s.clone()).len(), border);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// The ends repeat a short block, so that borders lie within borders.
    #[test]
    fn agrees_with_brute_force(
        block in "[ab]{1,6}",
        (before, after) in (0..40_usize, 0..40_usize),
        middle in "[ab]{1,20}",
    ) {
        let s = block.repeat(before) + &middle + &block.repeat(after);
        let expected = brute_force::Solution::longest_prefix(s.clone());
        for solve in APPROACHES {
            prop_assert_eq!(&solve(s.clone()), &expected);
        }
    }
}
