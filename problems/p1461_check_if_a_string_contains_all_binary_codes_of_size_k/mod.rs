//! Whether every binary string of one length occurs in a text.

pub mod rolling_code;
#[cfg(feature = "cli")]
mod spec;

pub use rolling_code::Solution;

problem! {
    method: has_all_codes,
    approaches: [rolling_code],
    cases: {
        example_1: ("00110110", 2) => true,
        example_2: ("0110", 1) => true,
        example_3: ("0110", 2) => false,
        one_digit: ("0", 1) => false,
        code_longer_than_the_text: ("01", 20) => false,
        every_window_is_needed: ("00110", 2) => true,
        text_does_not_wrap_around: ("0011", 2) => false,
        short_prefix_is_not_a_window: ("011010", 2) => false,
        only_all_ones_is_missing: ("0001011001", 3) => false,
        shortest_text_for_three_digits: ("0001011100", 3) => true,
    },
}
