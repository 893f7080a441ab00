use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, centres, manacher};
use crate::testing::seeded;

const APPROACHES: [fn(String) -> i32; 2] = [
    centres::Solution::count_substrings,
    manacher::Solution::count_substrings,
];

#[rstest]
#[case::example_1("abc", 3)]
#[case::example_2("aaa", 6)]
#[case::one_letter("a", 1)]
#[case::even_centre("abba", 6)]
#[case::equal_ends_are_not_enough("abca", 4)]
#[case::repeats_count_again("abab", 6)]
#[case::mirrored_even_centres("aabbaa", 11)]
#[case::mirror_image_reaches_past_the_edge("ababac", 10)]
#[case::more_than_sixteen_bits(&"a".repeat(400), 80_200)]
fn cases(#[case] s: &str, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}

#[rstest]
#[case::every_piece("a".repeat(1000), 1000 * 1001 / 2)]
#[case::every_odd_piece("ab".repeat(500), 500 * 501)]
#[case::only_single_letters("abcd".repeat(250), 1000)]
fn large_inputs(#[case] s: String, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(s.clone()), expected);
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
        let expected = brute_force::Solution::count_substrings(s.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(s.clone()), expected);
        }
    }
}
