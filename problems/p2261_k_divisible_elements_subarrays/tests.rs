use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use rstest::rstest;

use super::{brute_force, suffix_automaton, trie};
use crate::testing::seeded;

type Solve = fn(Vec<i32>, i32, i32) -> i32;

const APPROACHES: [Solve; 2] = [
    suffix_automaton::Solution::count_distinct,
    trie::Solution::count_distinct,
];

#[rstest]
#[case::example_1(&[2, 3, 3, 2, 2], 2, 2, 11)]
#[case::example_2(&[1, 2, 3, 4], 4, 1, 10)]
#[case::one_value(&[200], 1, 200, 1)]
#[case::equal_subarrays_count_once(&[1, 1, 1, 1], 1, 2, 4)]
#[case::multiples_count_by_position(&[2, 2, 2], 2, 2, 2)]
#[case::goes_on_after_the_last_allowed_multiple(&[2, 1, 1, 2], 1, 2, 7)]
#[case::same_digits_split_differently(&[1, 11, 1, 2, 12], 5, 200, 14)]
#[case::order_matters(&[1, 2, 1], 3, 200, 5)]
#[case::values_above_a_small_base(&[34, 23, 182, 31, 91, 81, 33, 44, 72, 102, 182, 81], 12, 1, 76)]
#[case::every_subarray_differs(&[200, 83, 159, 143, 12, 29, 109, 9, 154, 49, 175, 161, 27, 167, 5], 15, 1, 120)]
fn cases(#[case] nums: &[i32], #[case] k: i32, #[case] p: i32, #[case] expected: i32) {
    assert_eq!(
        brute_force::Solution::count_distinct(nums.to_vec(), k, p),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(nums.to_vec(), k, p), expected);
    }
}

#[rstest]
#[case::all_differ_and_all_are_allowed((1..=200).collect(), 200, 1, 200 * 201 / 2)]
#[case::one_of_each_length(vec![200; 200], 150, 200, 150)]
#[case::two_of_each_length_but_the_whole([1, 2].repeat(100), 100, 2, 399)]
fn large_inputs(#[case] nums: Vec<i32>, #[case] k: i32, #[case] p: i32, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(nums.clone(), k, p), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn agrees_with_brute_force(nums in vec(1..=4, 1..70), k in any::<Index>(), p in 1..=4) {
        let k = 1 + k.index(nums.len().div_ceil(2)) as i32;
        let expected = brute_force::Solution::count_distinct(nums.clone(), k, p);
        for solve in APPROACHES {
            prop_assert_eq!(solve(nums.clone(), k, p), expected);
        }
    }
}
