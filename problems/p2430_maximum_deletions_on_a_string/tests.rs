use rstest::rstest;

use super::{lcp_table, runs, z};

const APPROACHES: [fn(String) -> i32; 3] = [
    lcp_table::Solution::delete_string,
    runs::Solution::delete_string,
    z::Solution::delete_string,
];

#[rstest]
#[case::example_1("abcabcdabc", 2)]
#[case::example_2("aaabaab", 4)]
#[case::example_3("aaaaa", 5)]
#[case::one_letter("a", 1)]
#[case::no_square_at_the_start("abbbb", 1)]
#[case::square_is_the_whole_string("abab", 2)]
#[case::copy_must_follow_at_once("abcab", 1)]
#[case::shortest_deletion_is_a_dead_end("aabaab", 3)]
#[case::longest_deletion_wastes_moves("aaaa", 4)]
#[case::nested_squares("ababaababa", 4)]
#[case::fibonacci_like_squares("abaabaababaab", 4)]
#[case::halves_with_one_weak_hash("qgdyopomfntswptq", 1)]
fn cases(#[case] s: &str, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}
