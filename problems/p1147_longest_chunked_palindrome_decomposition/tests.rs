use rstest::rstest;

use super::{greedy, overlap, rolling_hash};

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
    for solve in APPROACHES {
        assert_eq!(solve(text.into()), expected);
    }
}
