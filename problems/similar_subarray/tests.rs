use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, rolling_hash, suffix_array, suffix_automaton};
use crate::testing::seeded;

type Solve = fn(Vec<i32>, Vec<i32>) -> i32;

const APPROACHES: [Solve; 3] = [
    rolling_hash::Solution::longest_similar_subarray,
    suffix_array::Solution::longest_similar_subarray,
    suffix_automaton::Solution::longest_similar_subarray,
];

#[rstest]
#[case::example_1(&[1, 2, 3, 4, 5], &[2, 8, 9, 10], 3)]
#[case::single_values_are_similar(&[7], &[-7], 1)]
#[case::one_side_has_no_differences(&[1, 2, 3], &[5], 1)]
#[case::no_difference_is_shared(&[1, 2, 3], &[3, 2, 1], 1)]
#[case::offset_of_zero(&[4, 1, 5], &[4, 1, 5], 3)]
#[case::falling_values(&[9, 5, 4, 0], &[1, -1, -5, -6, -10], 4)]
#[case::differences_use_the_original_values(&[1, 3, 6, 10], &[11, 13, 16, 20], 4)]
#[case::first_value_is_not_a_difference(&[1, 2], &[0, 1, 5], 2)]
#[case::same_order_is_not_enough(&[1, 2, 4], &[1, 3, 4], 2)]
#[case::widest_differences(&[-1_000_000_000, 1_000_000_000, -1_000_000_000], &[1_000_000_000, -1_000_000_000, 1_000_000_000], 2)]
#[case::differences_equal_modulo_a_prime(&[0, 1], &[-500_000_000, 500_000_008], 1)]
fn cases(#[case] a: &[i32], #[case] b: &[i32], #[case] expected: i32) {
    assert_eq!(
        brute_force::Solution::longest_similar_subarray(a.to_vec(), b.to_vec()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(a.to_vec(), b.to_vec()), expected);
    }
}

#[rstest]
#[case::both_rise((0..100_000).collect(), (-100_000..0).collect(), 100_000)]
#[case::one_rises_and_one_falls((0..100_000).collect(), (0..100_000).rev().collect(), 1)]
#[case::one_starts_again((0..100_000).collect(), (0..70_000).chain(0..30_000).collect(), 70_000)]
#[case::out_of_step_by_one([0, 9].repeat(50_000), [4, -5].repeat(50_000), 99_999)]
#[ignore = "needs an optimised build"]
fn large_inputs(#[case] a: Vec<i32>, #[case] b: Vec<i32>, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(a.clone(), b.clone()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn agrees_with_brute_force(
        shared in vec(-1..=1, 1..40),
        added in -999_999_999..=999_999_999,
        [w, x, y, z] in prop::array::uniform4(vec(0..=1, 0..50)),
    ) {
        let a = [w, shared.clone(), x].concat();
        let b: Vec<i32> = [y, shared, z].concat().iter().map(|value| value + added).collect();
        let expected = brute_force::Solution::longest_similar_subarray(a.clone(), b.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(a.clone(), b.clone()), expected);
        }
    }
}
