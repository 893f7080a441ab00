//! A longest substring that occurs twice.

pub mod rolling_hash;
#[cfg(feature = "cli")]
mod spec;
pub mod suffix_array;
pub mod suffix_automaton;

pub use suffix_array::Solution;

problem! {
    method: longest_dup_substring,
    approaches: [suffix_array, suffix_automaton, rolling_hash],
    cases: {
        example_1: ("banana") => "ana",
        example_2: ("abcd") => "",
        shortest_with_a_repeat: ("aa") => "a",
        shortest_without_a_repeat: ("ab") => "",
        copies_overlap_almost_wholly: ("aaaaa") => "aaaa",
        second_copy_ends_the_text: ("abcxabc") => "abc",
        longer_repeat_comes_later: ("aabcdxbcd") => "bcd",
        either_of_two_is_right: ("zzxaa") => "z",
        anagram_is_not_a_repeat: ("abcxcba") => "a",
        halves_with_one_weak_hash: ("needlingqgdyopomxneedlingfntswptq") => "needling",
    },
}
