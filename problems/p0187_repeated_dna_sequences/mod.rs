//! The windows of ten letters that occur twice.

pub mod rolling_code;
#[cfg(feature = "cli")]
mod spec;

pub use rolling_code::Solution;

problem! {
    method: find_repeated_dna_sequences,
    approaches: [rolling_code],
    cases: {
        example_1: ("AAAAACCCCCAAAAACCCCCCAAAAAGGGTTT") => ["AAAAACCCCC", "CCCCCAAAAA"],
        example_2: ("AAAAAAAAAAAAA") => ["AAAAAAAAAA"],
        shorter_than_a_window: ("ACGT") => [],
        exactly_one_window: ("AAAAAAAAAA") => [],
        second_copy_is_the_last_window: ("TTTTTTTTTTT") => ["TTTTTTTTTT"],
        windows_differ_in_their_first_letter: ("CAAAAAAAAAGAAAAAAAAA") => [],
        short_prefix_is_not_a_window: ("CGAAAAAAAACG") => [],
        three_copies_are_listed_once: ("ACACACACACACAC") => ["ACACACACAC", "CACACACACA"],
    },
}
