use rstest::rstest;

use super::{closed_form, matrix_power};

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
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), t.into(), k), expected);
    }
}
