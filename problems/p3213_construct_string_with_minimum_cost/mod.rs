//! The cheapest way to spell a text with priced words.

pub mod aho_corasick;
#[cfg(feature = "cli")]
mod spec;

pub use aho_corasick::Solution;

problem! {
    method: minimum_cost,
    approaches: [aho_corasick],
    cases: {
        example_1: ("abcdef", ["abdef", "abc", "d", "def", "ef"], [100, 1, 1, 10, 5]) => 7,
        example_2: ("aaaa", ["z", "zz", "zzz"], [1, 10, 100]) => -1,
        one_letter: ("a", ["a"], [10_000]) => 10_000,
        word_is_used_again: ("ababab", ["ab"], [2]) => 6,
        cheapest_copy_is_in_the_middle: ("a", ["a", "a", "a"], [5, 2, 7]) => 2,
        longest_word_is_a_dead_end: ("abcd", ["abc", "ab", "cd"], [1, 5, 5]) => 10,
        more_words_cost_less: ("ab", ["ab", "a", "b"], [3, 1, 1]) => 2,
        words_may_not_overlap: ("aba", ["ab", "ba"], [1, 1]) => -1,
        prefix_of_a_word_is_not_a_word: ("aba", ["ab"], [1]) => -1,
        start_cannot_be_spelled: ("abb", ["b"], [1]) => -1,
        word_ends_inside_two_longer_prefixes: ("abcz", ["abcd", "bce", "ab", "c", "z"], [1, 1, 1, 1, 1]) => 3,
    },
}
