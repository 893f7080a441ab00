use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, kmp, two_pointers};
use crate::testing::seeded;

const APPROACHES: [fn(String, String) -> i32; 2] = [
    kmp::Solution::shortest_matching_substring,
    two_pointers::Solution::shortest_matching_substring,
];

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
    assert_eq!(
        brute_force::Solution::shortest_matching_substring(s.into(), p.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), p.into()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn agrees_with_brute_force(s in "[ab]{1,200}", parts in ["[ab]{0,5}"; 3]) {
        let p = parts.join("*");
        let expected = brute_force::Solution::shortest_matching_substring(s.clone(), p.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(s.clone(), p.clone()), expected);
        }
    }
}

#[test]
#[ignore = "slow without optimisation"]
fn large_inputs() {
    let a = |len| "a".repeat(len);
    for (s, p, expected) in [
        (a(100_000), vec![a(30_000); 3].join("*"), 90_000),
        (a(99_999) + "b", format!("a*{}b*", a(70_000)), 70_002),
        (format!("b{}c", a(99_998)), "b*a*c".into(), 100_000),
        (a(100_000), format!("a*a*{}b", a(50_000)), -1),
    ] {
        for solve in APPROACHES {
            assert_eq!(solve(s.clone(), p.clone()), expected);
        }
    }
}
