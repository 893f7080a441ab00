use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, closed_form, matrix_power};
use crate::testing::seeded;

const APPROACHES: [fn(String, String, i64) -> i32; 2] = [
    closed_form::Solution::number_of_ways,
    matrix_power::Solution::number_of_ways,
];

#[rstest]
#[case::example_1("abcd", "cdab", 2, 2)]
#[case::example_2("ababab", "ababab", 1, 2)]
#[case::a_move_cannot_be_empty("ab", "ab", 1, 0)]
#[case::there_and_back("ab", "ab", 2, 1)]
#[case::no_rotation_fits("abc", "acb", 3, 0)]
#[case::every_rotation_fits("aaa", "aaa", 3, 8)]
#[case::full_turn_is_not_counted_twice("abc", "abc", 2, 2)]
#[case::overlapping_rotations("ababab", "bababa", 2, 12)]
#[case::period_does_not_divide_the_length("ababa", "ababa", 1, 0)]
#[case::two_letters_and_most_moves("ab", "ba", 1_000_000_000_000_000, 0)]
#[case::moves_beyond_32_bits("abcd", "cdab", 4_294_967_297, 959_268_351)]
#[case::moves_equal_to_the_modulus("abcd", "abcd", 1_000_000_007, 0)]
#[case::power_is_one_modulo_the_prime("abcd", "cdab", 1_000_000_006, 0)]
#[case::most_moves("abcabc", "cabcab", 1_000_000_000_000_000, 470_047_963)]
fn cases(#[case] s: &str, #[case] t: &str, #[case] k: i64, #[case] expected: i32) {
    // The brute force makes the moves one by one.
    if k < 100 {
        assert_eq!(
            brute_force::Solution::number_of_ways(s.into(), t.into(), k),
            expected
        );
    }
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), t.into(), k), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// `s` repeats a block, so several rotations give `t`, which may have its last letter changed.
    #[test]
    fn agrees_with_brute_force(
        block in "[ab]{2,6}",
        copies in 1..=12_usize,
        moved in 0..6_usize,
        end in "[ab]?",
        k in 1..=12_i64,
    ) {
        let s = block.repeat(copies);
        let rotation = s.chars().cycle().skip(moved);
        let t: String = rotation.take(s.len() - end.len()).chain(end.chars()).collect();
        let expected = brute_force::Solution::number_of_ways(s.clone(), t.clone(), k);
        for solve in APPROACHES {
            prop_assert_eq!(solve(s.clone(), t.clone(), k), expected);
        }
    }
}

#[test]
#[ignore = "slow without optimisation"]
fn large_inputs() {
    let a = |len| "a".repeat(len);
    for (s, t, k, expected) in [
        (a(500_000), a(500_000), 1, 499_999),
        ("ab".repeat(250_000), "ba".repeat(250_000), 1, 250_000),
        // The first move may go to any rotation but the start and the goal.
        (a(499_999) + "b", a(499_998) + "ba", 2, 499_998),
        // Every move is good, and by Fermat's little theorem this power of 499,999 is 1.
        (a(500_000), a(500_000), 999_999 * 1_000_000_006, 1),
    ] {
        for solve in APPROACHES {
            assert_eq!(solve(s.clone(), t.clone(), k), expected);
        }
    }
}
