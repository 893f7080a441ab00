//! The most moves that erase a string, each taking half of a leading square.

pub mod lcp_table;
pub mod runs;
#[cfg(feature = "cli")]
mod spec;
pub mod z;

pub use runs::Solution;

problem! {
    method: delete_string,
    approaches: [runs, lcp_table, z],
    cases: {
        example_1: ("abcabcdabc") => 2,
        example_2: ("aaabaab") => 4,
        example_3: ("aaaaa") => 5,
        one_letter: ("a") => 1,
        no_square_at_the_start: ("abbbb") => 1,
        square_is_the_whole_string: ("abab") => 2,
        copy_must_follow_at_once: ("abcab") => 1,
        shortest_deletion_is_a_dead_end: ("aabaab") => 3,
        longest_deletion_wastes_moves: ("aaaa") => 4,
        nested_squares: ("ababaababa") => 4,
        fibonacci_like_squares: ("abaabaababaab") => 4,
        halves_with_one_weak_hash: ("qgdyopomfntswptq") => 1,
    },
}
