use rstest::rstest;

use super::rolling_code;

const APPROACHES: [fn(String) -> Vec<String>; 1] =
    [rolling_code::Solution::find_repeated_dna_sequences];

#[rstest]
#[case::example_1("AAAAACCCCCAAAAACCCCCCAAAAAGGGTTT", &["AAAAACCCCC", "CCCCCAAAAA"])]
#[case::example_2("AAAAAAAAAAAAA", &["AAAAAAAAAA"])]
#[case::shorter_than_a_window("ACGT", &[])]
#[case::exactly_one_window("AAAAAAAAAA", &[])]
#[case::second_copy_is_the_last_window("TTTTTTTTTTT", &["TTTTTTTTTT"])]
#[case::windows_differ_in_their_first_letter("CAAAAAAAAAGAAAAAAAAA", &[])]
#[case::short_prefix_is_not_a_window("CGAAAAAAAACG", &[])]
#[case::three_copies_are_listed_once("ACACACACACACAC", &["ACACACACAC", "CACACACACA"])]
fn cases(#[case] s: &str, #[case] expected: &[&str]) {
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}
