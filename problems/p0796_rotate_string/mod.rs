//! Whether one string is a rotation of another.

pub mod doubling;
#[cfg(feature = "cli")]
mod spec;

pub use doubling::Solution;

problem! {
    method: rotate_string,
    approaches: [doubling],
    cases: {
        example_1: ("abcde", "cdeab") => true,
        example_2: ("abcde", "abced") => false,
        no_move_at_all: ("a", "a") => true,
        last_rotation: ("abcde", "eabcd") => true,
        first_letter_occurs_often: ("cccdd", "ccddc") => true,
        same_letters_in_another_order: ("abcde", "cabde") => false,
        reversal_is_not_rotation: ("abc", "cba") => false,
        longer_goal: ("h", "hi") => false,
        shorter_goal_inside_the_double: ("aa", "a") => false,
        goal_is_the_double: ("ab", "abab") => false,
        starts_inside_a_failed_match: ("aaab", "aaba") => true,
    },
}
