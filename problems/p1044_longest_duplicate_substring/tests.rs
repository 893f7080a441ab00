use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, rolling_hash, suffix_array, suffix_automaton};
use crate::testing::seeded;

const APPROACHES: [fn(String) -> String; 3] = [
    rolling_hash::Solution::longest_dup_substring,
    suffix_array::Solution::longest_dup_substring,
    suffix_automaton::Solution::longest_dup_substring,
];

/// Any substring that occurs twice is right, if it has the greatest length.
fn is_right(s: &str, answer: &str, longest: usize) -> bool {
    answer.len() == longest && s.find(answer) != s.rfind(answer)
}

#[rstest]
#[case::example_1("banana", "ana")]
#[case::example_2("abcd", "")]
#[case::shortest_with_a_repeat("aa", "a")]
#[case::shortest_without_a_repeat("ab", "")]
#[case::copies_overlap_almost_wholly("aaaaa", "aaaa")]
#[case::second_copy_ends_the_text("abcxabc", "abc")]
#[case::longer_repeat_comes_later("aabcdxbcd", "bcd")]
#[case::either_of_two_is_right("zzxaa", "z")]
#[case::anagram_is_not_a_repeat("abcxcba", "a")]
#[case::halves_with_one_weak_hash("needlingqgdyopomxneedlingfntswptq", "needling")]
fn cases(#[case] s: &str, #[case] expected: &str) {
    let answer = brute_force::Solution::longest_dup_substring(s.into());
    assert!(is_right(s, &answer, expected.len()), "{answer:?}");
    for solve in APPROACHES {
        let answer = solve(s.into());
        assert!(is_right(s, &answer, expected.len()), "{answer:?}");
    }
}

#[rstest]
#[case::one_letter("a".repeat(30_000), 29_999)]
#[case::short_period("abc".repeat(10_000), 29_997)]
#[case::two_runs("a".repeat(14_000) + &"z".repeat(16_000), 15_999)]
#[case::copies_apart(("ab".repeat(7_499) + "cd").repeat(2), 15_000)]
#[ignore = "needs an optimised build"]
fn large_inputs(#[case] s: String, #[case] longest: usize) {
    for solve in APPROACHES {
        assert!(is_right(&s, &solve(s.clone()), longest));
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn agrees_with_brute_force(
        before in "[ab]{0,60}",
        piece in "[abc]{1,60}",
        between in "[abc]{0,60}",
        after in "[ab]{0,5}",
    ) {
        let s = format!("{before}{piece}{between}{piece}{after}");
        let longest = brute_force::Solution::longest_dup_substring(s.clone()).len();
        for solve in APPROACHES {
            let answer = solve(s.clone());
            prop_assert!(is_right(&s, &answer, longest), "{answer:?}");
        }
    }
}
