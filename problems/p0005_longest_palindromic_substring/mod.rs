//! The longest substring that reads the same backwards.

pub mod centres;
pub mod manacher;
#[cfg(feature = "cli")]
mod spec;

pub use manacher::Solution;

problem! {
    method: longest_palindrome,
    approaches: [manacher, centres],
    cases: {
        example_1: ("babad") => "bab",
        example_2: ("cbbd") => "bb",
        one_letter: ("a") => "a",
        any_single_letter: ("abcd") => "a",
        digits: ("121") => "121",
        whole_and_even: ("abba") => "abba",
        whole_and_odd: ("abbabba") => "abbabba",
        at_the_end: ("abcdd") => "dd",
        case_matters: ("Abba") => "bb",
        reversed_copy_is_no_palindrome: ("abacdfgdcaba") => "aba",
        centre_after_a_longer_run: ("aaaaaaaaaaaaaabaaaaaaaaaaaaa") => "aaaaaaaaaaaaabaaaaaaaaaaaaa",
        mirrored_ends_around_two_palindromes: ("bswrhxboawtdfqggqfdtwyypwnssnwpyyaobxhrwsb") => "wtdfqggqfdtw",
    },
}
