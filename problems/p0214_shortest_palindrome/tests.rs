use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, kmp, manacher, overlap, rolling_hash};
use crate::testing::seeded;

const APPROACHES: [fn(String) -> String; 4] = [
    kmp::Solution::shortest_palindrome,
    manacher::Solution::shortest_palindrome,
    overlap::Solution::shortest_palindrome,
    rolling_hash::Solution::shortest_palindrome,
];

#[rstest]
#[case::example_1("aacecaaa", "aaacecaaa")]
#[case::example_2("abcd", "dcbabcd")]
#[case::empty("", "")]
#[case::one_letter("a", "a")]
#[case::even_prefix("abbac", "cabbac")]
#[case::palindromic_suffix_is_no_help("abb", "bbabb")]
#[case::border_crosses_the_join("aaaa", "aaaa")]
#[case::longer_border_crosses_the_join("bbbbbb", "bbbbbb")]
#[case::crossing_border_cannot_be_clamped("aaba", "abaaba")]
#[case::weak_hash_oyrq("oyrq", "qryoyrq")]
#[case::weak_hash_ozls("ozls", "slzozls")]
#[case::weak_hash_pahn("pahn", "nhapahn")]
#[case::weak_hash_pavj("pavj", "jvapavj")]
#[case::weak_hash_pbpl("pbpl", "lpbpl")]
#[case::weak_hash_pcjn("pcjn", "njcpcjn")]
#[case::weak_hash_pcxj("pcxj", "jxcpcxj")]
#[case::weak_hash_pdrl("pdrl", "lrdpdrl")]
#[case::weak_hash_peln("peln", "nlepeln")]
#[case::weak_hash_pezj("pezj", "jzepezj")]
#[case::long_false_palindrome(
    "ivuvrajtifftcjpjjlgjgnjpmrtomg",
    "gmotrmpjngjgljjpjctffitjarvuvivuvrajtifftcjpjjlgjgnjpmrtomg"
)]
fn cases(#[case] s: &str, #[case] expected: &str) {
    assert_eq!(
        brute_force::Solution::shortest_palindrome(s.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}

#[rstest]
#[case::already_a_palindrome("a".repeat(50_000), 0)]
#[case::around_the_odd_letter("a".repeat(20_000) + "b" + &"a".repeat(29_999), 9999)]
#[case::spoilt_in_the_middle("a".repeat(24_999) + "bc" + &"a".repeat(24_999), 25_001)]
fn large_inputs(#[case] s: String, #[case] added: usize) {
    for solve in APPROACHES {
        assert_eq!(solve(s.clone()).len(), s.len() + added);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// Mirrored pieces side by side, so that the string starts with a palindrome or several.
    #[test]
    fn agrees_with_brute_force(halves in prop::collection::vec(("[ab]{1,12}", "[abc]?"), 1..20)) {
        let mut s = String::new();
        for (half, centre) in halves {
            s.extend(half.chars().chain(centre.chars()).chain(half.chars().rev()));
        }
        let expected = brute_force::Solution::shortest_palindrome(s.clone());
        for solve in APPROACHES {
            prop_assert_eq!(&solve(s.clone()), &expected);
        }
    }
}
