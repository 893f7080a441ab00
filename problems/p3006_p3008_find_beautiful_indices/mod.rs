//! The occurrences of one pattern that are near an occurrence of another.

#[cfg(feature = "cli")]
mod spec;
pub mod two_pointers;

pub use two_pointers::Solution;

problem! {
    method: beautiful_indices,
    approaches: [two_pointers],
    cases: {
        example_1: ("isawsquirrelnearmysquirrelhouseohmy", "my", "squirrel", 15) => [16, 33],
        example_2: ("abcd", "a", "a", 4) => [0],
        partner_exactly_k_ahead: ("acb", "a", "b", 2) => [0],
        partner_exactly_k_behind: ("bca", "a", "b", 2) => [2],
        partners_just_too_far: ("bcacb", "a", "b", 1) => [],
        only_the_start_must_be_near: ("abbbb", "a", "bbbb", 1) => [0],
        distance_is_between_starts: ("bbba", "a", "bbb", 1) => [],
        overlapping_occurrences: ("ababababazzabababb", "aba", "bb", 10) => [6, 11, 13],
        overlapping_partners: ("bbbca", "a", "bb", 3) => [4],
        one_partner_serves_many: ("aabaa", "a", "b", 2) => [0, 1, 3, 4],
        many_partners_count_once: ("bab", "a", "b", 1) => [1],
        no_partner_at_all: ("aaa", "a", "b", 3) => [],
        a_longer_than_the_text: ("a", "aa", "a", 1) => [],
        b_longer_than_the_text: ("a", "a", "aa", 1) => [],
        unequal_strings_of_one_length: (
            "iucaadaehtbaaajaaabhaccaijaraaarbaaaaaaaadfabjadbiagaaaatbjibbaaalkeanbagaaaiacacaaaggaabaaaafdchaab",
            "aaaelakaaaaeofaiapaajaapaadadqfaabicddiebaaeaagaaabahdadaaaaaacgbaaaeaaeagjgahababneaacnafafhaaaabaa",
            "a",
            10
        ) => [],
    },
}
