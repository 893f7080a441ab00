use rstest::rstest;

use super::roll_backwards;

const APPROACHES: [fn(String, i32, i32, i32, i32) -> String; 1] =
    [roll_backwards::Solution::sub_str_hash];

#[rstest]
#[case::example_1("leetcode", 7, 20, 2, 0, "ee")]
#[case::example_2("fbxzaad", 31, 100, 3, 32, "fbx")]
#[case::everything_is_zero_modulo_one("zyx", 1, 1, 2, 0, "zy")]
#[case::window_is_the_whole_text("abc", 10, 1000, 3, 321, "abc")]
#[case::only_the_last_window("aab", 10, 1000, 2, 21, "ab")]
#[case::first_letter_has_the_lowest_power("abba", 10, 1000, 2, 12, "ba")]
#[case::leftmost_of_several("bdf", 3, 2, 1, 0, "b")]
#[case::power_has_no_inverse("abcd", 6, 12, 2, 3, "cd")]
#[case::power_is_a_multiple_of_the_modulus("abcd", 20, 10, 3, 2, "bcd")]
#[case::products_pass_32_bits("azyx", 999_999_999, 1_000_000_000, 3, 25, "zyx")]
fn cases(
    #[case] s: &str,
    #[case] power: i32,
    #[case] modulo: i32,
    #[case] k: i32,
    #[case] hash_value: i32,
    #[case] expected: &str,
) {
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), power, modulo, k, hash_value), expected);
    }
}
