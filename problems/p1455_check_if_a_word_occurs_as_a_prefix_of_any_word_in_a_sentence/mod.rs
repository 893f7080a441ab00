//! The first word of a sentence with a given prefix.

pub mod scan;
#[cfg(feature = "cli")]
mod spec;

pub use scan::Solution;

problem! {
    method: is_prefix_of_word,
    approaches: [scan],
    cases: {
        example_1: ("i love eating burger", "burg") => 4,
        example_2: ("this problem is an easy problem", "pro") => 2,
        example_3: ("i am tired", "you") => -1,
        first_word_is_number_one: ("ab c", "a") => 1,
        whole_last_word: ("a bc", "bc") => 2,
        inside_a_word: ("cab ab", "ab") => 2,
        restart_inside_a_word: ("aab", "ab") => -1,
        word_is_too_short: ("ab a", "abc") => -1,
        does_not_cross_a_space: ("a b", "ab") => -1,
    },
}
