use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, lcp_table, runs, z};
use crate::testing::seeded;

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
    assert_eq!(brute_force::Solution::delete_string(s.into()), expected);
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}

#[rstest]
#[case::one_letter("a".repeat(4000), 4000)]
#[case::two_letters_in_turn("ab".repeat(2000), 2000)]
#[case::one_long_block(("b".to_string() + &"a".repeat(1999)).repeat(2), 2)]
#[case::long_block_then_short_ones(("a".repeat(1999) + "b").repeat(2), 2000)]
#[ignore = "needs an optimised build"]
fn large_inputs(#[case] s: String, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(s.clone()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn agrees_with_brute_force(mut s in "[ab]{1,20}", undone in vec(1..30usize, 0..14)) {
        // Play some moves backwards: each writes a prefix once more.
        for len in undone {
            s = s[..len.min(s.len())].to_string() + &s;
        }
        let expected = brute_force::Solution::delete_string(s.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(s.clone()), expected);
        }
    }
}
