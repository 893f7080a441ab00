//! The shortest block to cut from one string to make it a subsequence of another.

pub mod binary_search;
pub mod cuts;
#[cfg(feature = "cli")]
mod spec;
pub mod two_pointers;

pub use cuts::Solution;

problem! {
    method: minimum_score,
    approaches: [cuts, two_pointers, binary_search],
    cases: {
        example_1: ("abacaba", "bzaa") => 1,
        example_2: ("cde", "xyz") => 3,
        equal: ("a", "a") => 0,
        only_a_suffix_stays: ("zzz", "azz") => 1,
        only_a_prefix_stays: ("zzz", "zza") => 1,
        already_a_subsequence: ("abca", "c") => 0,
        prefix_and_suffix_overlap_in_t: ("cddc", "c") => 0,
        prefix_and_suffix_cannot_share_a_letter: ("a", "aba") => 2,
        letters_between_deletions_count: ("abc", "xabcx") => 5,
        longest_prefix_is_not_best: ("bcda", "abcd") => 1,
        longer_than_s: ("aa", "aaaaa") => 3,
    },
}
