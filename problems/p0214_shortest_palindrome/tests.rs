use rstest::rstest;

use super::{kmp, manacher, overlap, rolling_hash};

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
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}
