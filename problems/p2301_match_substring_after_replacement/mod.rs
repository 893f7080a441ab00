//! A search in which a letter of the pattern may stand for several of the text.

pub mod shift_and;
#[cfg(feature = "cli")]
mod spec;

pub use shift_and::Solution;

problem! {
    method: match_replacement,
    approaches: [shift_and],
    cases: {
        example_1: ("fool3e7bar", "leet", [["e", "3"], ["t", "7"], ["t", "8"]]) => true,
        example_2: ("fooleetbar", "f00l", [["o", "0"]]) => false,
        example_3: ("Fool33tbaR", "leetd", [["e", "3"], ["t", "7"], ["t", "8"], ["d", "b"], ["p", "b"]]) => true,
        no_mappings: ("abc", "bc", []) => true,
        case_matters: ("A", "a", []) => false,
        one_way_only: ("a", "b", [["a", "b"]]) => false,
        no_chains: ("c", "a", [["a", "b"], ["b", "c"]]) => false,
        each_position_chooses: ("bac", "aaa", [["a", "b"], ["a", "c"]]) => true,
        repeated_mapping: ("b", "a", [["a", "b"], ["a", "b"]]) => true,
        border_of_sub_is_no_border_of_s: ("xbbcd", "abcd", [["a", "x"], ["b", "a"]]) => false,
        fallback_trusts_a_replaced_letter: ("acbd", "abd", [["a", "b"], ["b", "c"]]) => false,
        fallback_chains_two_mappings: ("abced", "abcd", [["b", "c"], ["c", "e"]]) => false,
        match_starts_inside_a_failed_one: ("abbc", "abc", [["a", "b"]]) => true,
        differs_after_64_letters: ("b".repeat(70), "a".repeat(64) + "c", [["a", "b"]]) => false,
    },
}
