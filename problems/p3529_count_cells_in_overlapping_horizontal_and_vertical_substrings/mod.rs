//! The cells of a grid that a pattern covers both across and down.

pub mod kmp;
#[cfg(feature = "cli")]
mod spec;

pub use kmp::Solution;

problem! {
    method: count_cells,
    approaches: [kmp],
    cases: {
        example_1: ([["a", "a", "c", "c"], ["b", "b", "b", "c"], ["a", "a", "b", "a"], ["c", "a", "a", "c"], ["a", "a", "b", "a"]], "abaca") => 1,
        example_2: ([["c", "a", "a", "a"], ["a", "a", "b", "a"], ["b", "b", "a", "a"], ["a", "a", "b", "a"]], "aba") => 4,
        example_3: ([["a"]], "a") => 1,
        absent: ([["a"]], "b") => 0,
        one_row: ([["a", "b", "c"]], "bc") => 2,
        one_column: ([["a"], ["b"], ["c"]], "ab") => 2,
        overlapping_matches: ([["a", "b", "a", "b", "a"]], "aba") => 5,
        across_but_not_down: ([["a", "b"], ["c", "d"]], "ab") => 0,
        runs_on_into_the_next_line: ([["a", "b"], ["b", "c"]], "abbc") => 4,
        does_not_wrap_to_the_first_cell: ([["b", "c"], ["c", "a"]], "ab") => 0,
        wider_than_tall: ([["a", "b", "a"], ["b", "c", "b"]], "ab") => 3,
        taller_than_wide: ([["a", "b"], ["b", "c"], ["a", "b"]], "ab") => 3,
    },
}
