use rstest::rstest;

use super::kmp;

const APPROACHES: [fn(String, String) -> i32; 1] = [kmp::Solution::max_repeating];

#[rstest]
#[case::example_1("ababc", "ab", 2)]
#[case::example_2("ababc", "ba", 1)]
#[case::example_3("ababc", "ac", 0)]
#[case::whole_sequence("aaa", "a", 3)]
#[case::longer_word("a", "aa", 0)]
#[case::copies_must_touch("abcab", "ab", 1)]
#[case::copies_may_not_overlap("ababababab", "aba", 1)]
#[case::best_row_overlaps_the_first_match("azazazzaz", "zaz", 2)]
#[case::best_row_overlaps_an_earlier_row("abaabaabaababaabaaba", "aba", 4)]
#[case::later_row_is_shorter("aaaba", "a", 3)]
#[case::table_keeps_a_shorter_border("aabaaabaaac", "aabaaac", 1)]
#[case::table_falls_back_twice("aaabaabb", "aaabb", 0)]
fn cases(#[case] sequence: &str, #[case] word: &str, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(sequence.into(), word.into()), expected);
    }
}
