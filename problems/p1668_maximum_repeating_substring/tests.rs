use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, kmp};
use crate::testing::seeded;

const APPROACHES: [fn(String, String) -> i32; 1] = [kmp::Solution::max_repeating];

#[rstest]
#[case::example_1("ababc", "ab", 2)]
#[case::example_2("ababc", "ba", 1)]
#[case::example_3("ababc", "ac", 0)]
#[case::whole_sequence("aaa", "a", 3)]
#[case::longer_word("a", "aa", 0)]
#[case::copies_must_touch("abcab", "ab", 1)]
#[case::copies_may_not_overlap("ababababab", "aba", 1)]
#[case::best_row_overlaps_the_first_match("azazazzaz", "zaz", 2)]
#[case::best_row_overlaps_an_earlier_row("abaabaabaababaabaaba", "aba", 4)]
#[case::later_row_is_shorter("aaaba", "a", 3)]
#[case::table_keeps_a_shorter_border("aabaaabaaac", "aabaaac", 1)]
#[case::table_falls_back_twice("aaabaabb", "aaabb", 0)]
fn cases(#[case] sequence: &str, #[case] word: &str, #[case] expected: i32) {
    assert_eq!(
        brute_force::Solution::max_repeating(sequence.into(), word.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(sequence.into(), word.into()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// The sequence is a row of whole copies and of copies cut short.
    #[test]
    fn agrees_with_brute_force(word in "[ab]{1,6}", cuts in vec(1..9usize, 1..=16)) {
        let sequence: String = cuts.iter().map(|&cut| &word[..cut.min(word.len())]).collect();
        let expected = brute_force::Solution::max_repeating(sequence.clone(), word.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(sequence.clone(), word.clone()), expected);
        }
    }
}

#[test]
fn large_inputs() {
    let a = |len| "a".repeat(len);
    for (sequence, word, expected) in [
        (a(100), a(1), 100),
        (a(100), a(100), 1),
        (a(39) + "b" + &a(60), a(7), 8),
        ("ab".repeat(50), "ba".into(), 49),
    ] {
        for solve in APPROACHES {
            assert_eq!(solve(sequence.clone(), word.clone()), expected);
        }
    }
}
