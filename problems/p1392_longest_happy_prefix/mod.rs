//! The longest proper prefix that is also a suffix.

pub mod kmp;
pub mod overlap;
pub mod rolling_hash;
#[cfg(feature = "cli")]
mod spec;

pub use overlap::Solution;

problem! {
    method: longest_prefix,
    approaches: [overlap, kmp, rolling_hash],
    cases: {
        example_1: ("level") => "l",
        example_2: ("ababab") => "abab",
        whole_string_does_not_count: ("a") => "",
        no_border: ("ab") => "",
        overlapping_ends: ("aaaaa") => "aaaa",
        falls_back_to_a_shorter_border: ("aabaaa") => "aa",
        falls_back_twice: ("ababaa") => "a",
        long_text_without_a_border: ("gqijndnbohkujykncuooajkhsxcbjbwhrrfgkliqatdndcrpmaqa") => "",
        halves_with_one_weak_hash: ("qgdyopomfntswptq") => "q",
    },
}
