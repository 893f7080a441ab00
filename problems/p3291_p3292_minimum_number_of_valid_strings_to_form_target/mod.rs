//! The fewest prefixes of words that spell a text.

pub mod aho_corasick;
#[cfg(feature = "cli")]
mod spec;
pub mod z;

pub use aho_corasick::Solution;

problem! {
    method: min_valid_strings,
    approaches: [aho_corasick, z],
    cases: {
        example_1: (["abc", "aaaaa", "bcdef"], "aabcdabc") => 3,
        example_2: (["abababab", "ab"], "ababaababa") => 2,
        example_3: (["abcdef"], "xyz") => -1,
        one_letter: (["a"], "a") => 1,
        word_longer_than_the_target: (["abc"], "ab") => 1,
        word_is_used_again: (["a"], "aaa") => 3,
        longest_first_piece_is_a_dead_end: (["ab", "bcd"], "abcd") => 2,
        longest_first_piece_costs_more: (["ab", "bcd", "c", "d"], "abcd") => 2,
        suffix_of_a_word_is_not_valid: (["ab"], "b") => -1,
        stuck_at_the_last_letter: (["ab"], "abc") => -1,
        stuck_in_the_middle: (["a"], "aba") => -1,
        letter_that_starts_no_word_is_jumped: (["abc"], "abcab") => 2,
    },
}
