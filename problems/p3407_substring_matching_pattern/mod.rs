//! Whether a pattern with one wildcard occurs.

pub mod search;
#[cfg(feature = "cli")]
mod spec;

pub use search::Solution;

problem! {
    method: has_match,
    approaches: [search],
    cases: {
        example_1: ("leetcode", "ee*e") => true,
        example_2: ("car", "c*v") => false,
        example_3: ("luck", "u*") => true,
        star_alone: ("a", "*") => true,
        star_stands_for_nothing: ("ab", "a*b") => true,
        empty_head: ("ab", "*b") => true,
        empty_tail_at_the_very_end: ("ab", "ab*") => true,
        parts_may_not_overlap: ("aba", "ab*ba") => false,
        one_letter_cannot_serve_twice: ("a", "a*a") => false,
        parts_in_the_wrong_order: ("ba", "a*b") => false,
        tail_also_occurs_earlier: ("bab", "a*b") => true,
        head_also_occurs_later: ("aba", "a*b") => true,
        starts_inside_a_failed_match: ("aaabc", "aab*c") => true,
        part_longer_than_the_text: ("a", "*aaa") => false,
        table_keeps_a_shorter_border: ("aabaaabaaac", "aabaaac*") => true,
        table_falls_back_twice: ("aaabaabb", "*aaabb") => false,
    },
}
