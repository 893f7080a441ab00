use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, dynamic_programming, rolling_hash, suffix_automaton};
use crate::testing::seeded;

type Solve = fn(Vec<i32>, Vec<i32>) -> i32;

const APPROACHES: [Solve; 3] = [
    dynamic_programming::Solution::find_length,
    rolling_hash::Solution::find_length,
    suffix_automaton::Solution::find_length,
];

#[rstest]
#[case::example_1(&[1, 2, 3, 2, 1], &[3, 2, 1, 4, 7], 3)]
#[case::example_2(&[0, 0, 0, 0, 0], &[0, 0, 0, 0, 0], 5)]
#[case::nothing_shared(&[0], &[100], 0)]
#[case::single_values(&[100], &[100], 1)]
#[case::subsequence_does_not_count(&[1, 2, 3], &[1, 0, 2, 0, 3], 1)]
#[case::one_shared_value_off_the_diagonal(&[1, 2, 3, 2, 8], &[5, 6, 1, 4, 7], 1)]
#[case::end_of_one_starts_the_other(&[1, 1, 1, 1, 2, 3, 2, 1], &[3, 2, 1, 4, 7], 3)]
#[case::shorter_array_in_the_middle(&[1, 1, 0, 0, 1, 1], &[0, 0], 2)]
#[case::same_digits_split_differently(&[27, 6], &[2, 76], 0)]
#[case::value_that_ends_another_value(&[1, 2], &[11, 2, 1, 23], 1)]
#[case::match_starts_inside_a_failed_one(&[0, 0, 0, 1], &[0, 0, 1], 3)]
fn cases(#[case] nums1: &[i32], #[case] nums2: &[i32], #[case] expected: i32) {
    assert_eq!(
        brute_force::Solution::find_length(nums1.to_vec(), nums2.to_vec()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(nums1.to_vec(), nums2.to_vec()), expected);
    }
}

#[rstest]
#[case::out_of_step_by_one([0, 1].repeat(500), [1, 0].repeat(500), 999)]
#[case::run_is_broken(vec![0; 1000], [vec![0; 399], vec![100], vec![0; 600]].concat(), 600)]
fn large_inputs(#[case] nums1: Vec<i32>, #[case] nums2: Vec<i32>, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(nums1.clone(), nums2.clone()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// A short shared piece is beaten by one that arises by chance.
    #[test]
    fn agrees_with_brute_force(
        shared in vec(0..=2, 1..40),
        [a, b, c, d] in prop::array::uniform4(vec(0..=1, 0..50)),
    ) {
        let nums1 = [a, shared.clone(), b].concat();
        let nums2 = [c, shared, d].concat();
        let expected = brute_force::Solution::find_length(nums1.clone(), nums2.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(nums1.clone(), nums2.clone()), expected);
        }
    }
}
