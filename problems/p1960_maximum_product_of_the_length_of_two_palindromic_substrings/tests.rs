use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, manacher, rolling_hash};
use crate::testing::seeded;

const APPROACHES: [fn(String) -> i64; 2] = [
    manacher::Solution::max_product,
    rolling_hash::Solution::max_product,
];

#[rstest]
#[case::example_1("ababbb", 9)]
#[case::example_2("zaaaxbbby", 9)]
#[case::two_letters("ab", 1)]
#[case::even_palindromes_do_not_count("aabb", 1)]
#[case::cannot_share_a_letter("abaca", 3)]
#[case::whole_string_is_no_use("aaaaa", 3)]
#[case::halves_of_one_run("aaaaaa", 9)]
#[case::longest_must_be_trimmed("cbabcxc", 9)]
#[case::far_apart("abaxyzcdc", 9)]
fn cases(#[case] s: &str, #[case] expected: i64) {
    assert_eq!(brute_force::Solution::max_product(s.into()), expected);
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}

#[test]
fn the_greatest_product_is_beyond_i32() {
    for solve in APPROACHES {
        assert_eq!(solve("a".repeat(100_000)), 49_999 * 50_001);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// Mirrored pieces side by side, so that palindromes nest, overlap and touch.
    #[test]
    fn agrees_with_brute_force(halves in prop::collection::vec(("[ab]{1,12}", "[abc]?"), 1..14)) {
        let mut s = String::new();
        for (half, centre) in halves {
            s.extend(half.chars().chain(centre.chars()).chain(half.chars().rev()));
        }
        let expected = brute_force::Solution::max_product(s.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(s.clone()), expected);
        }
    }
}
