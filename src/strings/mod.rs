//! The toolkit: one string algorithm per module, on the standard library alone.
//!
//! | To find | Use |
//! |---|---|
//! | a pattern in bytes, as fast as possible | [`search`] |
//! | a pattern in any slice, or in a stream | [`kmp`], [`automaton`], [`stream`] |
//! | a pattern by the other textbook methods | [`naive`], [`rabin_karp`], [`sunday`] |
//! | a pattern with letter sets or wildcards | [`shift_and`], [`wildcard`] |
//! | many patterns at once, or words by prefix | [`aho_corasick`], [`trie`] |
//! | borders, periods and repetitions | [`kmp`], [`z`], [`runs`] |
//! | where the end of some bytes is the start of others | [`overlap`] |
//! | whether two substrings are equal | [`rolling_hash`], [`lcp_table`], [`suffix_array`] |
//! | repeated, distinct and common substrings | [`suffix_array`], [`suffix_automaton`], [`common_substring`] |
//! | palindromes | [`manacher`], [`palindromic_tree`] |
//! | subsequences | [`subsequence`] |
//! | the least rotation | [`lyndon`] |
//!
//! # Conventions
//!
//! - Input is a slice: of bytes, chars or integers wherever the algorithm
//!   allows. Positions index that slice, and ranges are half-open.
//! - The text comes before the pattern. In costs, n is the length of the text
//!   and m that of the pattern.
//! - No value is reserved as a sentinel, and empty input is ordinary input. The
//!   empty pattern matches at all n + 1 positions.
//! - A searcher is built once from its pattern. `find` gives the start of the
//!   first match, and `find_all` lazily gives every start, overlaps included.
//! - `z[0]` is n. A suffix array has n entries and its LCP array n - 1. Manacher
//!   gives 2n - 1 full lengths.
//! - Every answer is exact, except a comparison of [`rolling_hash`] values.
//!
//! The modules keep to Rust 1.75, in editions 2021 and 2024, so that
//! `needlework bundle` can paste them into a contest submission.

pub mod aho_corasick;
pub mod automaton;
pub mod common_substring;
pub mod kmp;
pub mod lcp_table;
pub mod lyndon;
pub mod manacher;
pub mod naive;
pub mod overlap;
pub mod palindromic_tree;
pub mod rabin_karp;
pub mod rolling_hash;
pub mod runs;
pub mod search;
pub mod shift_and;
pub mod stream;
pub mod subsequence;
pub mod suffix_array;
pub mod suffix_automaton;
pub mod sunday;
pub mod trie;
pub mod wildcard;
pub mod z;

mod edges;
mod letter_map;
mod range;
#[cfg(test)]
mod testing;
