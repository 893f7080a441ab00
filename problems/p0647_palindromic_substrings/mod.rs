//! How many substrings read the same backwards.

pub mod centres;
pub mod manacher;
#[cfg(feature = "cli")]
mod spec;

pub use manacher::Solution;

problem! {
    method: count_substrings,
    approaches: [manacher, centres],
    cases: {
        example_1: ("abc") => 3,
        example_2: ("aaa") => 6,
        one_letter: ("a") => 1,
        even_centre: ("abba") => 6,
        equal_ends_are_not_enough: ("abca") => 4,
        repeats_count_again: ("abab") => 6,
        mirrored_even_centres: ("aabbaa") => 11,
        mirror_image_reaches_past_the_edge: ("ababac") => 10,
        more_than_sixteen_bits: ("a".repeat(400)) => 80_200,
    },
}
