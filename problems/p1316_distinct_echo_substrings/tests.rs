use rstest::rstest;

use super::{lcp_table, rolling_hash, runs};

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
    for solve in APPROACHES {
        assert_eq!(solve(text.into()), expected);
    }
}
