use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;

use super::{automaton, brute_force, kmp, naive, rabin_karp, search, shift_and, sunday, z};
use crate::testing::seeded;

const APPROACHES: [fn(String, String) -> i32; 8] = [
    automaton::Solution::str_str,
    kmp::Solution::str_str,
    naive::Solution::str_str,
    rabin_karp::Solution::str_str,
    search::Solution::str_str,
    shift_and::Solution::str_str,
    sunday::Solution::str_str,
    z::Solution::str_str,
];

#[rstest]
#[case::example_1("sadbutsad", "sad", 0)]
#[case::example_2("leetcode", "leeto", -1)]
#[case::in_the_middle("hello", "ll", 2)]
#[case::absent("aaaaa", "bba", -1)]
#[case::at_the_end("lucifer", "cifer", 2)]
#[case::after_an_absent_letter("adbce", "bce", 2)]
#[case::last_letter_alone("ab", "b", 1)]
#[case::whole_haystack("a", "a", 0)]
#[case::longer_needle("aa", "aaa", -1)]
#[case::reuses_a_border("abeababeabf", "abeabf", 5)]
#[case::first_of_overlapping_matches("abcaabababaa", "abab", 4)]
#[case::bordered_needle_at_the_start("aecaeaecaed", "aecae", 0)]
#[case::bordered_needle_after_a_near_miss("aecaeaecaed", "aecaed", 5)]
#[case::last_letter_differs("aecaeaecaed", "aecaef", -1)]
#[case::middle_letter_differs("aecaeaecaed", "aeaaed", -1)]
#[case::falls_back_twice("ababaabaaa", "ababaaa", -1)]
#[case::table_falls_back_to_a_shorter_border("abaababaababab", "abaababab", 5)]
#[case::table_falls_back_twice("aabaabaaabaabaaaa", "aabaabaaaa", 7)]
#[case::starts_inside_a_failed_match("aaabaaab", "aab", 1)]
#[case::long_run_before_the_match("aaaaab", "aaab", 2)]
#[case::same_length_and_first_letters("baaaaaaaa", "bagytisyy", -1)]
#[case::collides_in_base_26("qgdyopom", "fntswptq", -1)]
#[case::differs_after_64_letters(&"a".repeat(70), &("a".repeat(64) + "b"), -1)]
#[case::both_empty("", "", 0)]
#[case::empty_needle("abc", "", 0)]
#[case::empty_haystack("", "a", -1)]
#[case::any_ascii("#$ [a].\0*", "].\0", 5)]
fn cases(#[case] haystack: &str, #[case] needle: &str, #[case] expected: i32) {
    assert_eq!(
        brute_force::Solution::str_str(haystack.into(), needle.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(haystack.into(), needle.into()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// The haystack is a row of false starts, and perhaps of whole needles.
    #[test]
    fn agrees_with_brute_force(needle in "(a{0,3}b){0,30}[ac]", cuts in vec(1..80usize, 1..16)) {
        let haystack: String = cuts.iter().map(|&cut| &needle[..cut.min(needle.len())]).collect();
        let expected = brute_force::Solution::str_str(haystack.clone(), needle.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(haystack.clone(), needle.clone()), expected);
        }
    }
}

#[test]
#[ignore = "slow"]
fn large_inputs() {
    let a = |len| "a".repeat(len);
    for (haystack, needle, expected) in [
        (a(9_999) + "b", a(4_999) + "b", 5_000),
        (a(10_000), a(2_500) + "b" + &a(2_499), -1),
        (a(4_999) + "b" + &a(5_000), a(5_000), 5_000),
        ("ab".repeat(5_000), "ba".repeat(4_999), 1),
    ] {
        for solve in APPROACHES {
            assert_eq!(solve(haystack.clone(), needle.clone()), expected);
        }
    }
}
