use rstest::rstest;

use super::{suffix_automaton, trie};

const APPROACHES: [fn(Vec<i32>, i32, i32) -> i32; 2] = [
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
    for solve in APPROACHES {
        assert_eq!(solve(nums.to_vec(), k, p), expected);
    }
}
