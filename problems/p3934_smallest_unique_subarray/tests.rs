use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, rolling_hash, suffix_array};
use crate::testing::seeded;

const APPROACHES: [fn(Vec<i32>) -> i32; 2] = [
    rolling_hash::Solution::smallest_unique_subarray,
    suffix_array::Solution::smallest_unique_subarray,
];

#[rstest]
#[case::example_1(&[3, 3, 3], 3)]
#[case::example_2(&[2, 1, 2, 3, 3], 1)]
#[case::example_3(&[1, 1, 2, 2, 1], 2)]
#[case::one_value(&[100_000], 1)]
#[case::all_values_differ(&[2, 1, 20], 1)]
#[case::overlapping_copies_count(&[1, 2, 1, 2, 1], 3)]
#[case::repeated_suffix_cannot_grow(&[1, 2, 1, 2, 1, 2], 4)]
#[case::only_the_last_window(&[1, 1, 1, 2], 1)]
#[case::values_equal_in_their_low_bits(&[1, 65_537, 1], 1)]
#[case::long_repeats_of_large_values(&[30676, 30000, 49849, 30000, 49849, 45231, 43112, 30676, 30000, 49849, 45231, 43112, 30676, 30000, 49849, 30000, 49849, 45231, 43112], 4)]
#[case::pairs_with_one_weak_hash(&[2, 10001, 1, 2, 1, 39994, 2, 10001, 2, 10001, 2, 1, 2, 1, 2, 1, 2, 1, 2, 39994, 2, 39994, 2], 2)]
#[case::pairs_with_another_weak_hash(&[2, 10001, 1, 2, 1, 69994, 2, 10001, 2, 10001, 2, 1, 2, 1, 2, 1, 2, 1, 2, 69994, 2, 69994, 2], 2)]
fn cases(#[case] nums: &[i32], #[case] expected: i32) {
    assert_eq!(
        brute_force::Solution::smallest_unique_subarray(nums.to_vec()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(nums.to_vec()), expected);
    }
}

#[rstest]
#[case::one_value(vec![7; 100_000], 100_000)]
#[case::two_values_in_turn([1, 2].repeat(50_000), 99_998)]
#[case::only_the_join_is_unique((1..=50_000).chain(1..=50_000).collect(), 2)]
#[case::all_values_differ((1..=100_000).collect(), 1)]
#[ignore = "needs an optimised build"]
fn large_inputs(#[case] nums: Vec<i32>, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(nums.clone()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// Copies of a block leave only long subarrays unique, unless the end spoils them.
    #[test]
    fn agrees_with_brute_force(
        block in vec(1..=3, 1..30),
        copies in 1..4_usize,
        end in vec(1..=2, 0..4),
    ) {
        let nums = [block.repeat(copies), end].concat();
        let expected = brute_force::Solution::smallest_unique_subarray(nums.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(nums.clone()), expected);
        }
    }
}
