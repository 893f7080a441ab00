use rstest::rstest;

use super::rolling_code;

const APPROACHES: [fn(String, i32) -> bool; 1] = [rolling_code::Solution::has_all_codes];

#[rstest]
#[case::example_1("00110110", 2, true)]
#[case::example_2("0110", 1, true)]
#[case::example_3("0110", 2, false)]
#[case::one_digit("0", 1, false)]
#[case::code_longer_than_the_text("01", 20, false)]
#[case::every_window_is_needed("00110", 2, true)]
#[case::text_does_not_wrap_around("0011", 2, false)]
#[case::short_prefix_is_not_a_window("011010", 2, false)]
#[case::only_all_ones_is_missing("0001011001", 3, false)]
#[case::shortest_text_for_three_digits("0001011100", 3, true)]
fn cases(#[case] s: &str, #[case] k: i32, #[case] expected: bool) {
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), k), expected);
    }
}
