use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, greedy, overlap, rolling_hash};
use crate::testing::seeded;

const APPROACHES: [fn(String) -> i32; 3] = [
    greedy::Solution::longest_decomposition,
    overlap::Solution::longest_decomposition,
    rolling_hash::Solution::longest_decomposition,
];

#[rstest]
#[case::example_1("ghiabcdefhelloadamhelloabcdefghi", 7)]
#[case::example_2("merchant", 1)]
#[case::example_3("antaprezatepzapreanta", 11)]
#[case::one_letter("a", 1)]
#[case::no_middle_chunk("abab", 2)]
#[case::middle_letter("aaa", 3)]
#[case::middle_chunk_of_even_length("abca", 3)]
#[case::chunks_are_not_reversed("abcxabc", 3)]
#[case::same_letters_in_another_order("abcxabxc", 1)]
#[case::shortest_chunk_first("abaxaba", 7)]
#[case::chunks_cannot_overlap("ababab", 3)]
fn cases(#[case] text: &str, #[case] expected: i32) {
    assert_eq!(
        brute_force::Solution::longest_decomposition(text.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(text.into()), expected);
    }
}

#[rstest]
#[case::every_letter_is_a_chunk("a".repeat(1000), 1000)]
#[case::no_chunk_fits("a".repeat(999) + "b", 1)]
#[case::two_long_chunks(("a".repeat(499) + "b").repeat(2), 2)]
#[case::chunks_of_five_letters("aabab".repeat(200), 200)]
fn large_inputs(#[case] text: String, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(text.clone()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// Built from pairs of chunks, which can often be cut further.
    #[test]
    fn agrees_with_brute_force(
        chunks in prop::collection::vec("[ab]{1,10}", 1..25),
        middle in "[abc]{0,6}",
    ) {
        let text = chunks.iter().fold(middle, |inner, chunk| format!("{chunk}{inner}{chunk}"));
        let expected = brute_force::Solution::longest_decomposition(text.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(text.clone()), expected);
        }
    }
}
