//! How many words are subsequences of one text.

pub mod index;
pub mod queues;
#[cfg(feature = "cli")]
mod spec;

pub use queues::Solution;

problem! {
    method: num_matching_subseq,
    approaches: [queues, index],
    cases: {
        example_1: ("abcde", ["a", "bb", "acd", "ace"]) => 3,
        example_2: ("dsahjpjauf", ["ahjpjau", "ja", "ahbwzgqnuk", "tnmlanowax"]) => 2,
        duplicates_count_each_time: ("ab", ["a", "a", "ba", "ba", "ab"]) => 3,
        a_letter_serves_once: ("a", ["aa"]) => 0,
        a_letter_serves_every_word: ("ab", ["ab", "b", "a"]) => 3,
        doubled_letter: ("aba", ["aa", "aaa"]) => 1,
        absent_letter: ("abc", ["z", "az"]) => 0,
        word_is_a_prefix_of_another: ("xyz", ["x", "xy", "xyz", "xyzz"]) => 3,
    },
}
