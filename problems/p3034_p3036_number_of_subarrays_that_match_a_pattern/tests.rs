use rstest::rstest;

use super::kmp;

const APPROACHES: [fn(Vec<i32>, Vec<i32>) -> i32; 1] = [kmp::Solution::count_matching_subarrays];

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
fn cases(#[case] nums: &[i32], #[case] pattern: &[i32], #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(nums.to_vec(), pattern.to_vec()), expected);
    }
}
