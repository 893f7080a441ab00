//! The most chunks that read the same from either end.

pub mod greedy;
pub mod overlap;
pub mod rolling_hash;
#[cfg(feature = "cli")]
mod spec;

pub use overlap::Solution;

problem! {
    method: longest_decomposition,
    approaches: [overlap, greedy, rolling_hash],
    cases: {
        example_1: ("ghiabcdefhelloadamhelloabcdefghi") => 7,
        example_2: ("merchant") => 1,
        example_3: ("antaprezatepzapreanta") => 11,
        one_letter: ("a") => 1,
        no_middle_chunk: ("abab") => 2,
        middle_letter: ("aaa") => 3,
        middle_chunk_of_even_length: ("abca") => 3,
        chunks_are_not_reversed: ("abcxabc") => 3,
        same_letters_in_another_order: ("abcxabxc") => 1,
        shortest_chunk_first: ("abaxaba") => 7,
        chunks_cannot_overlap: ("ababab") => 3,
    },
}
