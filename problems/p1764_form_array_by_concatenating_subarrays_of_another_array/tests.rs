use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, hybrid, kmp};
use crate::testing::seeded;

type Groups = Vec<Vec<i32>>;

const APPROACHES: [fn(Groups, Vec<i32>) -> bool; 2] =
    [hybrid::Solution::can_choose, kmp::Solution::can_choose];

#[rstest]
#[case::example_1(vec![vec![1, -1, -1], vec![3, -2, 0]], vec![1, -1, 0, 1, -1, -1, 3, -2, 0], true)]
#[case::example_2(vec![vec![10, -2], vec![1, 2, 3, 4]], vec![1, 2, 3, 4, 10, -2], false)]
#[case::example_3(vec![vec![1, 2, 3], vec![3, 4]], vec![7, 7, 1, 2, 3, 4, 7, 7], false)]
#[case::groups_fill_the_array(vec![vec![1], vec![2, 3]], vec![1, 2, 3], true)]
#[case::group_longer_than_the_array(vec![vec![1, 1]], vec![1], false)]
#[case::array_ends_before_the_last_group(vec![vec![1], vec![1]], vec![1], false)]
#[case::array_ends_inside_a_group(vec![vec![-5, 0]], vec![2, 0, -2, 5, -1, 2, 4, 3, 4, -5, -5], false)]
#[case::no_gaps_within_a_group(vec![vec![1, 2]], vec![1, 3, 2], false)]
#[case::starts_inside_a_failed_match(vec![vec![1, 1, 2]], vec![1, 1, 1, 2], true)]
#[case::value_ends_with_the_other(vec![vec![2]], vec![12], false)]
#[case::value_starts_with_the_other(vec![vec![1]], vec![12], false)]
#[case::sign_is_part_of_the_value(vec![vec![2]], vec![-2], false)]
#[case::digits_run_together(vec![vec![1, 23]], vec![12, 3], false)]
#[case::values_equal_in_16_bits(vec![vec![1]], vec![65537], false)]
#[case::table_keeps_a_shorter_border(vec![vec![1, 1, 2, 1, 1, 1, 3]], vec![1, 1, 2, 1, 1, 1, 2, 1, 1, 1, 3], true)]
#[case::table_falls_back_twice(vec![vec![1, 1, 1, 2, 2]], vec![1, 1, 1, 2, 1, 1, 2, 2], false)]
fn cases(#[case] groups: Vec<Vec<i32>>, #[case] nums: Vec<i32>, #[case] expected: bool) {
    assert_eq!(
        brute_force::Solution::can_choose(groups.clone(), nums.clone()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(groups.clone(), nums.clone()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// Over two values a short group soon occurs, so the array runs out about half the time.
    #[test]
    fn agrees_with_brute_force(
        groups in vec(vec(-1..=0, 1..=7), 1..=8),
        nums in vec(-1..=0, 1..300),
    ) {
        let expected = brute_force::Solution::can_choose(groups.clone(), nums.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(groups.clone(), nums.clone()), expected);
        }
    }
}

#[test]
fn large_inputs() {
    let ones_then_two = |ones| [vec![1; ones], vec![2]].concat();
    for (groups, nums, expected) in [
        (vec![vec![1]; 1_000], vec![1; 1_000], true),
        (vec![vec![1]; 1_000], ones_then_two(999), false),
        (vec![ones_then_two(300)], ones_then_two(301), true),
        (vec![ones_then_two(499), vec![1]], ones_then_two(999), false),
    ] {
        for solve in APPROACHES {
            assert_eq!(solve(groups.clone(), nums.clone()), expected);
        }
    }
}
