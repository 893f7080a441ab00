use rstest::rstest;

use super::{rolling_hash, suffix_array, suffix_automaton};

const APPROACHES: [fn(Vec<i32>, Vec<i32>) -> i32; 3] = [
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
    for solve in APPROACHES {
        assert_eq!(solve(a.to_vec(), b.to_vec()), expected);
    }
}
