use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, kmp, z};
use crate::testing::seeded;

type Solve = fn(Vec<i32>, Vec<i32>) -> i32;

const APPROACHES: [Solve; 2] = [
    kmp::Solution::count_matching_subarrays,
    z::Solution::count_matching_subarrays,
];

#[rstest]
#[case::example_1(&[1, 2, 3, 4, 5, 6], &[1, 1], 4)]
#[case::example_2(&[1, 4, 4, 1, 3, 5, 5, 3], &[1, 0, -1], 2)]
#[case::level_is_not_a_rise(&[1, 1], &[1], 0)]
#[case::level_is_not_a_fall(&[1, 1], &[-1], 0)]
#[case::fall_is_not_a_rise(&[2, 1], &[1], 0)]
#[case::whole_array(&[1, 2, 2, 1], &[1, 0, -1], 1)]
#[case::only_the_sign_matters(&[1, 1_000_000_000, 1], &[1, -1], 1)]
#[case::large_values_one_apart(&[999_999_999, 1_000_000_000], &[1], 1)]
#[case::overlapping_matches(&[1, 2, 1, 2, 1, 2], &[1, -1, 1], 2)]
#[case::starts_inside_a_failed_match(&[1, 2, 3, 4, 3], &[1, 1, -1], 1)]
#[case::no_match_before_the_array(&[1, 1, 2], &[0, 0], 0)]
#[case::long_pattern_that_differs(&[110, 105, 98, 99, 98, 97, 98, 97, 96, 95, 94, 94, 93, 92, 91], &[0, 0, -1, -1, -1, -1, 1, 0, -1, -1, -1, 0, -1, 0], 0)]
#[case::table_keeps_a_shorter_border(&[1, 2, 3, 3, 4, 5, 6, 6, 7, 8, 9, 8], &[1, 1, 0, 1, 1, 1, -1], 1)]
#[case::table_falls_back_twice(&[1, 2, 3, 4, 4, 5, 6, 6, 6], &[1, 1, 1, 0, 0], 0)]
fn cases(#[case] nums: &[i32], #[case] pattern: &[i32], #[case] expected: i32) {
    assert_eq!(
        brute_force::Solution::count_matching_subarrays(nums.to_vec(), pattern.to_vec()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(nums.to_vec(), pattern.to_vec()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// The array follows the pattern for a while, again and again, by steps of varying size.
    #[test]
    fn agrees_with_brute_force(
        pattern in vec(-1..=1, 1..=8),
        stretches in vec((1..12_usize, 1..1_000), 8..50),
    ) {
        let mut nums = vec![1_000_000];
        for (len, step) in stretches {
            for sign in pattern.iter().take(len) {
                nums.push(nums[nums.len() - 1] + sign * step);
            }
        }
        let expected =
            brute_force::Solution::count_matching_subarrays(nums.clone(), pattern.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(nums.clone(), pattern.clone()), expected);
        }
    }
}

#[test]
#[ignore = "slow without optimisation"]
fn large_inputs() {
    let rising = Vec::from_iter(1..=1_000_000);
    for (nums, pattern, expected) in [
        (rising.clone(), vec![1; 400_000], 600_000),
        (rising, [vec![1; 499_999], vec![0]].concat(), 0),
        (
            [1, 1_000_000_000].repeat(500_000),
            [1, -1].repeat(100_000),
            400_000,
        ),
    ] {
        for solve in APPROACHES {
            assert_eq!(solve(nums.clone(), pattern.clone()), expected);
        }
    }
}
