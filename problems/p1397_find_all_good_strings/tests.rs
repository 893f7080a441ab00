use proptest::prelude::*;
use rstest::rstest;

use super::{automaton, both_bounds, brute_force};
use crate::testing::seeded;

type Solve = fn(i32, String, String, String) -> i32;

const APPROACHES: [Solve; 2] = [
    automaton::Solution::find_good_strings,
    both_bounds::Solution::find_good_strings,
];

#[rstest]
#[case::example_1(2, "aa", "da", "b", 51)]
#[case::example_2(8, "leetcode", "leetgoes", "leet", 0)]
#[case::example_3(2, "gx", "gz", "x", 2)]
#[case::one_good_string(1, "a", "a", "b", 1)]
#[case::one_evil_string(1, "a", "a", "a", 0)]
#[case::lower_bound_is_evil(2, "ab", "ad", "ab", 2)]
#[case::upper_bound_is_evil(2, "ab", "ad", "ad", 2)]
#[case::evil_longer_than_the_strings(2, "aa", "zz", "abc", 676)]
#[case::mismatch_starts_a_new_match(3, "aaa", "abz", "ab", 25)]
#[case::falls_back_to_a_border(4, "aaaa", "aaaz", "aab", 25)]
#[case::evil_with_nested_borders(7, "aabaaaa", "aabaazz", "aabaac", 650)]
#[case::overlapping_evil_is_removed_once(3, "aaa", "zzz", "aa", 17_525)]
#[case::difference_of_residues_is_negative(8, "bbbbbbbb", "jjjjjjjj", "z", 862_629_859)]
#[case::long_evil_with_many_borders(40, &"a".repeat(40), &"z".repeat(40), "abaababaabaab", 903_585_325)]
#[case::largest_range(500, &"a".repeat(500), &"z".repeat(500), &"ab".repeat(25), 812_008_996)]
fn cases(
    #[case] n: i32,
    #[case] s1: &str,
    #[case] s2: &str,
    #[case] evil: &str,
    #[case] expected: i32,
) {
    for solve in APPROACHES {
        assert_eq!(solve(n, s1.into(), s2.into(), evil.into()), expected);
    }
}

/// With one letter forbidden, each position has 25 choices.
#[test]
fn the_largest_range_without_one_letter() {
    let expected = (0..500).fold(1_i64, |power, _| power * 25 % 1_000_000_007);
    for solve in APPROACHES {
        assert_eq!(
            i64::from(solve(500, "a".repeat(500), "z".repeat(500), "m".into())),
            expected
        );
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// The bounds differ only near their ends, so that the brute force can go from
    /// one to the other. The shared part often ends in the middle of `evil`.
    #[test]
    fn agrees_with_brute_force(
        shared in "z{0,40}[ab]{0,6}",
        mut ends in ["[abc][abz]", "[abc][abz]"],
        evil in "[ab]{1,5}",
    ) {
        ends.sort();
        let [s1, s2] = ends.map(|end| format!("{shared}{end}"));
        let n = s1.len() as i32;
        let expected = brute_force::Solution::find_good_strings(n, s1.clone(), s2.clone(), evil.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(n, s1.clone(), s2.clone(), evil.clone()), expected);
        }
    }

    /// Ranges far too wide for the brute force.
    #[test]
    fn approaches_agree(mut bounds in ["[abz]{30}", "[abz]{30}"], evil in "[ab]{1,8}") {
        bounds.sort();
        let [one, other] = APPROACHES.map(|solve| solve(30, bounds[0].clone(), bounds[1].clone(), evil.clone()));
        prop_assert_eq!(one, other);
    }
}
