//! The words that occur inside another word.

pub mod aho_corasick;
pub mod search;
#[cfg(feature = "cli")]
mod spec;

pub use aho_corasick::Solution;

problem! {
    method: string_matching,
    approaches: [aho_corasick, search],
    cases: {
        example_1: (["mass", "as", "hero", "superhero"]) => ["as", "hero"],
        example_2: (["leetcode", "et", "code"]) => ["et", "code"],
        example_3: (["blue", "green", "bu"]) => [],
        word_is_not_inside_itself: (["a"]) => [],
        inside_two_words_is_listed_once: (["ab", "a", "ca"]) => ["a"],
        match_across_two_words: (["ab", "cd", "bc"]) => [],
        match_starts_inside_a_failed_one: (["aab", "aaab"]) => ["aab"],
        suffix_of_a_word_that_is_inside_another: (["awzzjcv", "ezjc", "xtwo", "zzjc", "zjc", "jwx"]) => ["zzjc", "zjc"],
        prefix_of_an_earlier_word: (["leetcoder", "leetcode", "rated"]) => ["leetcode"],
    },
}
