use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, kmp};
use crate::testing::seeded;

const APPROACHES: [fn(String, String) -> i32; 1] = [kmp::Solution::repeated_string_match];

#[rstest]
#[case::example_1("abcd", "cdabcdab", 3)]
#[case::example_2("a", "aa", 2)]
#[case::equal_strings("abc", "abc", 1)]
#[case::inside_one_copy("abc", "b", 1)]
#[case::short_but_across_the_join("abcd", "da", 2)]
#[case::ends_with_a_copy("abc", "cabc", 2)]
#[case::two_more_than_the_quotient("abc", "cabcabca", 4)]
#[case::periodic_block("abab", "bababa", 2)]
#[case::earliest_start_needs_fewest("abcdabcdabcd", "bcdabcdabcdabcdabcd", 2)]
#[case::right_letters_in_the_wrong_order("ab", "aabb", -1)]
#[case::absent_letter("a", "b", -1)]
#[case::starts_inside_a_failed_match("aaab", "aaba", 2)]
#[case::table_keeps_a_shorter_border("aaaabaaab", "aabaaaa", 2)]
#[case::table_falls_back_twice("aaabaabb", "aaabb", -1)]
fn cases(#[case] a: &str, #[case] b: &str, #[case] expected: i32) {
    assert_eq!(
        brute_force::Solution::repeated_string_match(a.into(), b.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(a.into(), b.into()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// `b` is cut from copies of `a`, and may go on with a letter or two of its own.
    #[test]
    fn agrees_with_brute_force(
        a in "[ab]{1,60}",
        start in 0..60usize,
        len in 1..400usize,
        end in "[ab]{0,2}",
    ) {
        let b: String = a.chars().cycle().skip(start).take(len).chain(end.chars()).collect();
        let expected = brute_force::Solution::repeated_string_match(a.clone(), b.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(a.clone(), b.clone()), expected);
        }
    }
}

#[test]
fn large_inputs() {
    let run = |len| "a".repeat(len);
    for (a, b, expected) in [
        (run(1), run(10_000), 10_000),
        (run(10_000), run(9_999) + "b", -1),
        (run(9_999) + "b", "b".to_string() + &run(9_999), 2),
        (run(9_997) + "b", format!("b{}ba", run(9_997)), 3),
    ] {
        for solve in APPROACHES {
            assert_eq!(solve(a.clone(), b.clone()), expected);
        }
    }
}
