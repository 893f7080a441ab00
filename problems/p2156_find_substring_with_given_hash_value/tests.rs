use proptest::prelude::*;
use proptest::sample::Index;
use rstest::rstest;

use super::{brute_force, roll_backwards, suffix_hashes};
use crate::testing::seeded;

type Solve = fn(String, i32, i32, i32, i32) -> String;

const APPROACHES: [Solve; 2] = [
    roll_backwards::Solution::sub_str_hash,
    suffix_hashes::Solution::sub_str_hash,
];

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
    assert_eq!(
        brute_force::Solution::sub_str_hash(s.into(), power, modulo, k, hash_value),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(s.into(), power, modulo, k, hash_value), expected);
    }
}

/// With a power of 1, the hash is the sum of the letters. With a power of -1, which is
/// one less than the modulus, they are added and subtracted in turn.
#[rstest]
#[case::sum(1, 26 * 10_000 - 25, 5_001)]
#[case::alternating_sum_with_the_odd_letter_last(999_999_999, 25, 5_001)]
#[case::alternating_sum_below_zero(999_999_999, 1_000_000_000 - 25, 5_002)]
fn large_inputs(#[case] power: i32, #[case] hash_value: i32, #[case] start: usize) {
    let s = "z".repeat(15_000) + "a" + &"z".repeat(4_999);
    for solve in APPROACHES {
        let window = solve(s.clone(), power, 1_000_000_000, 10_000, hash_value);
        assert_eq!(window, s[start..start + 10_000]);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// A small modulus gives many matches, and a large one gives large products.
    #[test]
    fn agrees_with_brute_force(
        s in "[a-z]{1,300}",
        power in 1..=1_000_000_000,
        modulo in prop_oneof![1..=50, 1..=1_000_000_000],
        (len, start) in any::<(Index, Index)>(),
    ) {
        let len = 1 + len.index(s.len());
        let start = start.index(s.len() - len + 1);
        let (k, hash_value) = (len as i32, brute_force::hash(&s[start..start + len], power, modulo));
        let expected = brute_force::Solution::sub_str_hash(s.clone(), power, modulo, k, hash_value);
        for solve in APPROACHES {
            prop_assert_eq!(&solve(s.clone(), power, modulo, k, hash_value), &expected);
        }
    }
}
