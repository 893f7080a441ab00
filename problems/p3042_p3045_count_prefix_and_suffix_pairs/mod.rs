//! The pairs in which an earlier word both starts and ends a later one.

pub mod pair_trie;
pub mod radix_sort;
#[cfg(feature = "cli")]
mod spec;
pub mod z;

pub use radix_sort::Solution;

problem! {
    method: count_prefix_suffix_pairs,
    approaches: [radix_sort, pair_trie, z],
    cases: {
        example_1: (["a", "aba", "ababa", "aa"]) => 4,
        example_2: (["pa", "papa", "ma", "mama"]) => 2,
        example_3: (["abab", "ab"]) => 0,
        word_does_not_pair_with_itself: (["a"]) => 0,
        equal_words_pair_up: (["ab", "ab", "ab"]) => 3,
        prefix_only: (["a", "ab"]) => 0,
        suffix_only: (["b", "ab"]) => 0,
        ends_overlap: (["aba", "ababa"]) => 1,
        suffix_is_not_read_backwards: (["ab", "abba"]) => 0,
        one_word_starts_and_another_ends: (["a", "b", "ab"]) => 0,
        different_words_of_one_length: (["wgrsdel", "fjtmkeh"]) => 0,
        long_words_with_one_weak_hash: (["nnnnnnnnnnnnnnnnnnnn", "mnnolonnpmmomnlmpmno"]) => 0,
    },
}
