use rstest::rstest;

use super::two_pointers;

const APPROACHES: [fn(String, String, String, i32) -> Vec<i32>; 1] =
    [two_pointers::Solution::beautiful_indices];

#[rstest]
#[case::example_1("isawsquirrelnearmysquirrelhouseohmy", "my", "squirrel", 15, &[16, 33])]
#[case::example_2("abcd", "a", "a", 4, &[0])]
#[case::partner_exactly_k_ahead("acb", "a", "b", 2, &[0])]
#[case::partner_exactly_k_behind("bca", "a", "b", 2, &[2])]
#[case::partners_just_too_far("bcacb", "a", "b", 1, &[])]
#[case::only_the_start_must_be_near("abbbb", "a", "bbbb", 1, &[0])]
#[case::distance_is_between_starts("bbba", "a", "bbb", 1, &[])]
#[case::overlapping_occurrences("ababababazzabababb", "aba", "bb", 10, &[6, 11, 13])]
#[case::overlapping_partners("bbbca", "a", "bb", 3, &[4])]
#[case::one_partner_serves_many("aabaa", "a", "b", 2, &[0, 1, 3, 4])]
#[case::many_partners_count_once("bab", "a", "b", 1, &[1])]
#[case::no_partner_at_all("aaa", "a", "b", 3, &[])]
#[case::a_longer_than_the_text("a", "aa", "a", 1, &[])]
#[case::b_longer_than_the_text("a", "a", "aa", 1, &[])]
#[case::unequal_strings_of_one_length("iucaadaehtbaaajaaabhaccaijaraaarbaaaaaaaadfabjadbiagaaaatbjibbaaalkeanbagaaaiacacaaaggaabaaaafdchaab", "aaaelakaaaaeofaiapaajaapaadadqfaabicddiebaaeaagaaabahdadaaaaaacgbaaaeaaeagjgahababneaacnafafhaaaabaa", "a", 10, &[])]
fn cases(
    #[case] s: &str,
    #[case] a: &str,
    #[case] b: &str,
    #[case] k: i32,
    #[case] expected: &[i32],
) {
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), a.into(), b.into(), k), expected);
    }
}
