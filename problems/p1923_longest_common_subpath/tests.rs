use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, rolling_hash, suffix_automaton};
use crate::testing::seeded;

type Solve = fn(i32, Vec<Vec<i32>>) -> i32;

const APPROACHES: [Solve; 2] = [
    rolling_hash::Solution::longest_common_subpath,
    suffix_automaton::Solution::longest_common_subpath,
];

#[rstest]
#[case::example_1(5, vec![vec![0, 1, 2, 3, 4], vec![2, 3, 4], vec![4, 0, 1, 2, 3]], 2)]
#[case::example_2(3, vec![vec![0], vec![1], vec![2]], 0)]
#[case::example_3(5, vec![vec![0, 1, 2, 3, 4], vec![4, 3, 2, 1, 0]], 1)]
#[case::one_city(1, vec![vec![0], vec![0]], 1)]
#[case::city_visited_twice(5, vec![vec![1, 2, 4, 2, 3], vec![1, 2, 3]], 2)]
#[case::twice_in_one_path_is_not_two_paths(4, vec![vec![0, 1, 0, 1], vec![2, 3]], 0)]
#[case::missing_from_the_middle_path(3, vec![vec![0, 1], vec![2, 0], vec![0, 1]], 1)]
#[case::best_of_two_is_not_best_of_three(8, vec![vec![0, 1, 2, 6, 3, 4], vec![3, 4, 7, 0, 1, 2], vec![5, 3, 4, 5, 6, 7]], 2)]
#[case::suffix_of_a_longer_match(5, vec![vec![0, 1, 2, 1], vec![0, 1, 3, 4], vec![3, 1, 4, 3]], 1)]
#[case::same_digits_split_differently(24, vec![vec![1, 23], vec![12, 3]], 0)]
#[case::cities_equal_in_their_low_bits(100_000, vec![vec![0, 1], vec![65_536, 65_537]], 0)]
#[case::highest_city(100_000, vec![vec![99_999, 0, 99_999], vec![0, 99_999]], 2)]
// The last nine cities collide in base 2^16 modulo 2^61 - 1, in either digit order.
#[case::hash_in_base_n(65_536, vec![vec![1, 2, 3, 4, 5, 6, 7, 8, 9, 18, 20, 21, 22, 30, 23, 24, 25, 48], vec![1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 20, 21, 22, 95, 23, 24, 25, 40]], 9)]
#[case::hash_in_base_n_plus_one(65_535, vec![vec![1, 2, 3, 4, 5, 6, 7, 8, 9, 18, 20, 21, 22, 30, 23, 24, 25, 48], vec![1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 20, 21, 22, 95, 23, 24, 25, 40]], 9)]
fn cases(#[case] n: i32, #[case] paths: Vec<Vec<i32>>, #[case] expected: i32) {
    assert_eq!(
        brute_force::Solution::longest_common_subpath(n, paths.clone()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(n, paths.clone()), expected);
    }
}

#[rstest]
#[case::tours_that_overlap(vec![(0..50_000).collect(), (10_000..60_000).collect()], 40_000)]
#[case::out_of_step_by_one(vec![[0, 1].repeat(25_000), [1, 0].repeat(25_000)], 49_999)]
#[case::each_starts_one_later((0..100).map(|start| (start..start + 1000).collect()).collect(), 901)]
#[case::most_paths(vec![vec![99_999]; 100_000], 1)]
#[ignore = "needs an optimised build"]
fn large_inputs(#[case] paths: Vec<Vec<i32>>, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(100_000, paths.clone()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// Each path has the same route, less some of its start, between cities of its own.
    #[test]
    fn agrees_with_brute_force(
        route in vec(0..4, 1..50),
        detours in vec((vec(0..4, 0..30), 0..8_usize, vec(0..4, 1..30)), 2..6),
    ) {
        let mut paths = Vec::new();
        for (before, skipped, after) in detours {
            let mut path = [&before, &route[skipped.min(route.len())..], &after].concat();
            path.dedup();
            paths.push(path);
        }
        let expected = brute_force::Solution::longest_common_subpath(4, paths.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(4, paths.clone()), expected);
        }
    }
}
