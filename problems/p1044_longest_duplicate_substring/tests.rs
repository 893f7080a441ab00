use rstest::rstest;

use super::{rolling_hash, suffix_array, suffix_automaton};

const APPROACHES: [fn(String) -> String; 3] = [
    rolling_hash::Solution::longest_dup_substring,
    suffix_array::Solution::longest_dup_substring,
    suffix_automaton::Solution::longest_dup_substring,
];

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
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}
