use rstest::rstest;

use super::two_pointers;

const APPROACHES: [fn(String, String) -> i32; 1] =
    [two_pointers::Solution::shortest_matching_substring];

#[rstest]
#[case::example_1("abaacbaecebce", "ba*c*ce", 8)]
#[case::example_2("baccbaadbc", "cc*baa*adb", -1)]
#[case::example_3("a", "**", 0)]
#[case::example_4("madlogic", "*adlogi*", 6)]
#[case::middle_is_the_whole_text("a", "*a*", 1)]
#[case::head_is_the_whole_text("a", "a**", 1)]
#[case::tail_is_the_whole_text("a", "**a", 1)]
#[case::absent_middle("abc", "*d*", -1)]
#[case::empty_middle("acab", "a**b", 2)]
#[case::stars_stand_for_nothing("abc", "a*b*c", 3)]
#[case::head_may_not_overlap_the_middle("abc", "ab*b*c", -1)]
#[case::middle_may_not_overlap_the_tail("abc", "a*b*bc", -1)]
#[case::head_may_not_overlap_the_tail("aba", "ab**ba", -1)]
#[case::first_match_is_not_the_shortest("azbzcabc", "a*b*c", 3)]
#[case::latest_head_is_best("aaabc", "a*b*c", 3)]
#[case::overlapping_heads("aaabc", "aa*b*c", 4)]
#[case::shortest_overlaps_the_first_match("azzbaba", "a*b*a", 3)]
#[case::pattern_longer_than_the_text("a", "aa*aa*aa", -1)]
#[case::table_keeps_a_shorter_border("aabaaabaaac", "*aabaaac*", 7)]
#[case::table_falls_back_twice("aaabaabb", "*aaabb*", -1)]
fn cases(#[case] s: &str, #[case] p: &str, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), p.into()), expected);
    }
}
