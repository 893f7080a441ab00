use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, difference_array, kmp};
use crate::testing::seeded;

type Grid = Vec<Vec<char>>;

const APPROACHES: [fn(Grid, String) -> i32; 2] = [
    difference_array::Solution::count_cells,
    kmp::Solution::count_cells,
];

/// As many whole rows as `cells` can fill.
fn in_rows(cells: &str, columns: usize) -> Grid {
    let cells: Vec<char> = cells.chars().collect();
    cells.chunks_exact(columns).map(Vec::from).collect()
}

#[rstest]
#[case::example_1(&["aacc", "bbbc", "aaba", "caac", "aaba"], "abaca", 1)]
#[case::example_2(&["caaa", "aaba", "bbaa", "aaba"], "aba", 4)]
#[case::example_3(&["a"], "a", 1)]
#[case::absent(&["a"], "b", 0)]
#[case::one_row(&["abc"], "bc", 2)]
#[case::one_column(&["a", "b", "c"], "ab", 2)]
#[case::overlapping_matches(&["ababa"], "aba", 5)]
#[case::across_but_not_down(&["ab", "cd"], "ab", 0)]
#[case::runs_on_into_the_next_line(&["ab", "bc"], "abbc", 4)]
#[case::does_not_wrap_to_the_first_cell(&["bc", "ca"], "ab", 0)]
#[case::wider_than_tall(&["aba", "bcb"], "ab", 3)]
#[case::taller_than_wide(&["ab", "bc", "ab"], "ab", 3)]
fn cases(#[case] grid: &[&str], #[case] pattern: &str, #[case] expected: i32) {
    let grid = in_rows(&grid.concat(), grid[0].len());
    assert_eq!(
        brute_force::Solution::count_cells(grid.clone(), pattern.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(grid.clone(), pattern.into()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn agrees_with_brute_force(cells in "[ab]{20,300}", columns in 1..=15_usize, pattern in "[ab]{1,5}") {
        let grid = in_rows(&cells, columns);
        let expected = brute_force::Solution::count_cells(grid.clone(), pattern.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(grid.clone(), pattern.clone()), expected);
        }
    }
}

#[test]
#[ignore = "slow without optimisation"]
fn large_inputs() {
    let a = |len| "a".repeat(len);
    for (cells, pattern, expected) in [
        (a(100_000), a(50_000), 100_000),
        (a(100_000), a(49_999) + "b", 0),
        // The match covers the last 70 of the 100 rows, and the last 700 of the 1,000 columns.
        (a(99_999) + "b", a(69_999) + "b", 70 * 700),
    ] {
        for solve in APPROACHES {
            assert_eq!(solve(in_rows(&cells, 1_000), pattern.clone()), expected);
        }
    }
}
