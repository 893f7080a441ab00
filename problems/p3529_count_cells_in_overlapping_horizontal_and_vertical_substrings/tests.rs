use rstest::rstest;

use super::kmp;

const APPROACHES: [fn(Vec<Vec<char>>, String) -> i32; 1] = [kmp::Solution::count_cells];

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
    for solve in APPROACHES {
        assert_eq!(
            solve(
                grid.iter().map(|row| row.chars().collect()).collect(),
                pattern.into()
            ),
            expected
        );
    }
}
