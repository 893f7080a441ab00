use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, rolling_code};
use crate::testing::seeded;

const APPROACHES: [fn(String) -> Vec<String>; 1] =
    [rolling_code::Solution::find_repeated_dna_sequences];

/// The answer may come in any order.
fn sorted(mut windows: Vec<String>) -> Vec<String> {
    windows.sort();
    windows
}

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
    assert_eq!(
        brute_force::Solution::find_repeated_dna_sequences(s.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(sorted(solve(s.into())), expected);
    }
}

#[rstest]
#[case::one_letter("G".repeat(100_000), 1)]
#[case::every_rotation_of_a_period("ACGGT".repeat(20_000), 5)]
#[case::windows_across_the_join_occur_once("A".repeat(50_000) + &"T".repeat(50_000), 2)]
fn large_inputs(#[case] s: String, #[case] repeated: usize) {
    for solve in APPROACHES {
        assert_eq!(solve(s.clone()).len(), repeated);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// Two letters make windows repeat by chance, and the piece repeats by design.
    #[test]
    fn agrees_with_brute_force(
        before in "[AC]{0,150}",
        piece in "[ACGT]{1,30}",
        between in "[ACGT]{0,100}",
    ) {
        let s = format!("{before}{piece}{between}{piece}");
        let expected = brute_force::Solution::find_repeated_dna_sequences(s.clone());
        for solve in APPROACHES {
            prop_assert_eq!(&sorted(solve(s.clone())), &expected);
        }
    }
}
