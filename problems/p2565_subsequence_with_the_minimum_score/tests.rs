use rstest::rstest;

use super::{binary_search, cuts, two_pointers};

const APPROACHES: [fn(String, String) -> i32; 3] = [
    binary_search::Solution::minimum_score,
    cuts::Solution::minimum_score,
    two_pointers::Solution::minimum_score,
];

#[rstest]
#[case::example_1("abacaba", "bzaa", 1)]
#[case::example_2("cde", "xyz", 3)]
#[case::equal("a", "a", 0)]
#[case::only_a_suffix_stays("zzz", "azz", 1)]
#[case::only_a_prefix_stays("zzz", "zza", 1)]
#[case::already_a_subsequence("abca", "c", 0)]
#[case::prefix_and_suffix_overlap_in_t("cddc", "c", 0)]
#[case::prefix_and_suffix_cannot_share_a_letter("a", "aba", 2)]
#[case::letters_between_deletions_count("abc", "xabcx", 5)]
#[case::longest_prefix_is_not_best("bcda", "abcd", 1)]
#[case::longer_than_s("aa", "aaaaa", 3)]
fn cases(#[case] s: &str, #[case] t: &str, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), t.into()), expected);
    }
}
