//! The greatest product of the lengths of two disjoint odd palindromes.

pub mod manacher;
#[cfg(feature = "cli")]
mod spec;

pub use manacher::Solution;

problem! {
    method: max_product,
    approaches: [manacher],
    cases: {
        example_1: ("ababbb") => 9,
        example_2: ("zaaaxbbby") => 9,
        two_letters: ("ab") => 1,
        even_palindromes_do_not_count: ("aabb") => 1,
        cannot_share_a_letter: ("abaca") => 3,
        whole_string_is_no_use: ("aaaaa") => 3,
        halves_of_one_run: ("aaaaaa") => 9,
        longest_must_be_trimmed: ("cbabcxc") => 9,
        far_apart: ("abaxyzcdc") => 9,
    },
}
