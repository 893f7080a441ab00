//! How many words have a given prefix.

pub mod scan;
#[cfg(feature = "cli")]
mod spec;

pub use scan::Solution;

problem! {
    method: prefix_count,
    approaches: [scan],
    cases: {
        example_1: (["pay", "attention", "practice", "attend"], "at") => 2,
        example_2: (["leetcode", "win", "loops", "success"], "code") => 0,
        equal_word_counts: (["ab"], "ab") => 1,
        duplicates_count_each_time: (["ab", "ab", "ab"], "a") => 3,
        word_is_too_short: (["a", "ab"], "abc") => 0,
        inside_a_word: (["bab"], "ab") => 0,
        twice_in_one_word: (["abab"], "ab") => 1,
    },
}
