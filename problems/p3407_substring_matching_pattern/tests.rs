use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, search};
use crate::testing::seeded;

const APPROACHES: [fn(String, String) -> bool; 1] = [search::Solution::has_match];

#[rstest]
#[case::example_1("leetcode", "ee*e", true)]
#[case::example_2("car", "c*v", false)]
#[case::example_3("luck", "u*", true)]
#[case::star_alone("a", "*", true)]
#[case::star_stands_for_nothing("ab", "a*b", true)]
#[case::empty_head("ab", "*b", true)]
#[case::empty_tail_at_the_very_end("ab", "ab*", true)]
#[case::parts_may_not_overlap("aba", "ab*ba", false)]
#[case::one_letter_cannot_serve_twice("a", "a*a", false)]
#[case::parts_in_the_wrong_order("ba", "a*b", false)]
#[case::tail_also_occurs_earlier("bab", "a*b", true)]
#[case::head_also_occurs_later("aba", "a*b", true)]
#[case::starts_inside_a_failed_match("aaabc", "aab*c", true)]
#[case::part_longer_than_the_text("a", "*aaa", false)]
#[case::table_keeps_a_shorter_border("aabaaabaaac", "aabaaac*", true)]
#[case::table_falls_back_twice("aaabaabb", "*aaabb", false)]
fn cases(#[case] s: &str, #[case] p: &str, #[case] expected: bool) {
    assert_eq!(
        brute_force::Solution::has_match(s.into(), p.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), p.into()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn agrees_with_brute_force(s in "[ab]{1,50}", head in "[ab]{0,5}", tail in "[ab]{0,5}") {
        let p = format!("{head}*{tail}");
        let expected = brute_force::Solution::has_match(s.clone(), p.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(s.clone(), p.clone()), expected);
        }
    }
}

#[test]
fn large_inputs() {
    let a = |len| "a".repeat(len);
    for (s, p, expected) in [
        (a(49), a(24) + "*" + &a(25), true),
        (a(48), a(24) + "*" + &a(25), false),
        (format!("b{}c", a(48)), "b*c".into(), true),
    ] {
        for solve in APPROACHES {
            assert_eq!(solve(s.clone(), p.clone()), expected);
        }
    }
}
