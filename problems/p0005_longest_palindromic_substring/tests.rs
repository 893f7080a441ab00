use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, centres, manacher};
use crate::testing::seeded;

const APPROACHES: [fn(String) -> String; 2] = [
    centres::Solution::longest_palindrome,
    manacher::Solution::longest_palindrome,
];

#[rstest]
#[case::example_1("babad", "bab")]
#[case::example_2("cbbd", "bb")]
#[case::one_letter("a", "a")]
#[case::any_single_letter("abcd", "a")]
#[case::digits("121", "121")]
#[case::whole_and_even("abba", "abba")]
#[case::whole_and_odd("abbabba", "abbabba")]
#[case::at_the_end("abcdd", "dd")]
#[case::case_matters("Abba", "bb")]
#[case::reversed_copy_is_no_palindrome("abacdfgdcaba", "aba")]
#[case::centre_after_a_longer_run("aaaaaaaaaaaaaabaaaaaaaaaaaaa", "aaaaaaaaaaaaabaaaaaaaaaaaaa")]
#[case::mirrored_ends_around_two_palindromes(
    "bswrhxboawtdfqggqfdtwyypwnssnwpyyaobxhrwsb",
    "wtdfqggqfdtw"
)]
fn cases(#[case] s: &str, #[case] expected: &str) {
    assert_eq!(
        brute_force::Solution::longest_palindrome(s.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(s.into()), expected);
    }
}

#[rstest]
#[case::one_letter("a".repeat(1000), 1000)]
#[case::all_but_one_end("ab".repeat(500), 999)]
#[case::around_the_odd_letter("a".repeat(400) + "b" + &"a".repeat(599), 801)]
fn large_inputs(#[case] s: String, #[case] len: usize) {
    for solve in APPROACHES {
        assert_eq!(solve(s.clone()).len(), len);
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
        let longest = brute_force::Solution::longest_palindrome(s.clone()).len();
        for solve in APPROACHES {
            // Any palindrome of that length is right.
            let answer = solve(s.clone());
            prop_assert_eq!(answer.len(), longest);
            prop_assert!(s.contains(&answer) && answer.bytes().eq(answer.bytes().rev()));
        }
    }
}
