use rstest::rstest;

use super::{centres, manacher};

const APPROACHES: [fn(String) -> i32; 2] = [
    centres::Solution::count_substrings,
    manacher::Solution::count_substrings,
];

#[rstest]
#[case::example_1("abc", 3)]
#[case::example_2("aaa", 6)]
#[case::one_letter("a", 1)]
#[case::even_centre("abba", 6)]
#[case::equal_ends_are_not_enough("abca", 4)]
#[case::repeats_count_again("abab", 6)]
#[case::mirrored_even_centres("aabbaa", 11)]
#[case::mirror_image_reaches_past_the_edge("ababac", 10)]
#[case::more_than_sixteen_bits(&"a".repeat(400), 80_200)]
fn cases(#[case] s: &str, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}
