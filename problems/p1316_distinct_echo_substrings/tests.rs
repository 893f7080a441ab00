use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, lcp_table, rolling_hash, runs};
use crate::testing::seeded;

const APPROACHES: [fn(String) -> i32; 3] = [
    lcp_table::Solution::distinct_echo_substrings,
    rolling_hash::Solution::distinct_echo_substrings,
    runs::Solution::distinct_echo_substrings,
];

#[rstest]
#[case::example_1("abcabcabc", 3)]
#[case::example_2("leetcodeleetcode", 2)]
#[case::one_letter("a", 0)]
#[case::whole_text_is_an_echo("abab", 1)]
#[case::same_echo_in_two_places("aabaa", 1)]
#[case::echo_of_an_echo("aaaaaa", 3)]
#[case::odd_run("aaaaa", 2)]
#[case::rotations_differ("ababa", 2)]
#[case::repeat_with_a_gap("abcab", 0)]
#[case::later_run_adds_a_rotation("ababcbaba", 2)]
#[case::overlapping_periods("leeleetleeleeleclec", 5)]
#[case::halves_with_one_weak_hash("qgdyopomfntswptq", 0)]
fn cases(#[case] text: &str, #[case] expected: i32) {
    assert_eq!(
        brute_force::Solution::distinct_echo_substrings(text.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(text.into()), expected);
    }
}

#[rstest]
#[case::one_of_each_even_length("a".repeat(2000), 1000)]
#[case::both_rotations_but_for_the_whole("ab".repeat(1000), 999)]
#[case::short_runs_and_the_whole(("a".repeat(999) + "b").repeat(2), 499 + 1)]
#[ignore = "needs an optimised build"]
fn large_inputs(#[case] text: String, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(text.clone()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// Repeated blocks give echoes that overlap, nest and come again in other places.
    #[test]
    fn agrees_with_brute_force(blocks in vec(("[ab]{1,8}", 1..5_usize), 1..14)) {
        let text: String = blocks.iter().map(|(block, copies)| block.repeat(*copies)).collect();
        let expected = brute_force::Solution::distinct_echo_substrings(text.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(text.clone()), expected);
        }
    }
}
