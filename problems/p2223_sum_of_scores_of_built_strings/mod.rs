//! The sum of how far each suffix agrees with the whole string.

pub mod rolling_hash;
#[cfg(feature = "cli")]
mod spec;
pub mod z;

pub use z::Solution;

problem! {
    method: sum_scores,
    approaches: [z, rolling_hash],
    cases: {
        example_1: ("babab") => 9,
        example_2: ("azbazbzaz") => 14,
        whole_string_counts: ("a") => 1,
        no_other_suffix_scores: ("abc") => 3,
        every_suffix_scores: ("aaaa") => 10,
        copy_is_cut_at_the_box: ("aaabaab") => 13,
        match_grows_past_the_box: ("aabaaab") => 14,
    },
}
