use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, rolling_code, window_set};
use crate::testing::seeded;

const APPROACHES: [fn(String, i32) -> bool; 2] = [
    rolling_code::Solution::has_all_codes,
    window_set::Solution::has_all_codes,
];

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
    assert_eq!(brute_force::Solution::has_all_codes(s.into(), k), expected);
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), k), expected);
    }
}

/// Every code of 15 digits, one after another.
fn counting() -> String {
    (0..1 << 15).map(|code| format!("{code:015b}")).collect()
}

#[rstest]
#[case::every_code_in_turn(counting(), 15, true)]
#[case::more_codes_than_windows(counting(), 19, false)]
#[case::last_digit_is_needed("0".repeat(499_999) + "1", 1, true)]
#[case::no_two_ones_in_a_row("0010".repeat(125_000), 2, false)]
#[ignore = "needs an optimised build"]
fn large_inputs(#[case] s: String, #[case] k: i32, #[case] expected: bool) {
    for solve in APPROACHES {
        assert_eq!(solve(s.clone(), k), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// Short codes are all there and long ones are not, so the turning point is tried.
    #[test]
    fn agrees_with_brute_force(s in "[01]{1,200}") {
        for k in 1..=6 {
            let expected = brute_force::Solution::has_all_codes(s.clone(), k);
            for solve in APPROACHES {
                prop_assert_eq!(solve(s.clone(), k), expected);
            }
        }
    }
}
