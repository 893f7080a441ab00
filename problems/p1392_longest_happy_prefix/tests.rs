use rstest::rstest;

use super::{kmp, overlap, rolling_hash};

const APPROACHES: [fn(String) -> String; 3] = [
    kmp::Solution::longest_prefix,
    overlap::Solution::longest_prefix,
    rolling_hash::Solution::longest_prefix,
];

#[rstest]
#[case::example_1("level", "l")]
#[case::example_2("ababab", "abab")]
#[case::whole_string_does_not_count("a", "")]
#[case::no_border("ab", "")]
#[case::overlapping_ends("aaaaa", "aaaa")]
#[case::falls_back_to_a_shorter_border("aabaaa", "aa")]
#[case::falls_back_twice("ababaa", "a")]
#[case::long_text_without_a_border("gqijndnbohkujykncuooajkhsxcbjbwhrrfgkliqatdndcrpmaqa", "")]
#[case::halves_with_one_weak_hash("qgdyopomfntswptq", "q")]
fn cases(#[case] s: &str, #[case] expected: &str) {
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}
