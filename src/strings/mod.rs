//! The toolkit: one string algorithm per module, on the standard library alone.
//!
//! | To find | Use |
//! |---|---|
//! | a pattern in bytes, as fast as possible | [`search`] |
//! | a pattern in any slice, or in a stream | [`kmp`], [`automaton`], [`stream`] |
//! | a pattern by the other textbook methods | [`naive`], [`rabin_karp`], [`sunday`] |
//! | a pattern with letter sets or wildcards | [`shift_and`], [`wildcard`] |
//! | many patterns at once, or words by prefix | [`aho_corasick`], [`trie`] |
//! | many patterns in one text, asked one at a time | [`substrings`], [`suffix_automaton`] |
//! | a rectangle in a grid | [`grid_hash`] |
//! | borders, periods and repetitions | [`kmp`], [`z`], [`runs`] |
//! | where the end of some bytes is the start of others | [`overlap`] |
//! | whether two substrings are equal | [`rolling_hash`], [`lcp_table`], [`suffix_array`] |
//! | repeated, distinct, k-th and common substrings | [`substrings`], [`suffix_automaton`], [`common_substring`] |
//! | palindromes | [`manacher`], [`palindromic_tree`] |
//! | palindromes in a text that changes | [`two_way_hash`], [`palindrome_deque`] |
//! | subsequences | [`subsequence`], [`common_subsequence`] |
//! | the least rotation, or all rotations sorted | [`lyndon`], [`burrows_wheeler`] |
//!
//! # Conventions
//!
//! - Input is a slice: of bytes, chars or integers wherever the algorithm
//!   allows. Positions index that slice, and ranges are half-open. A method
//!   that takes a range takes any kind: `1..3`, `..=2`, `2..` or `..`.
//! - The text comes before the pattern. In costs, n is the length of the text
//!   and m that of the pattern.
//! - No value is reserved as a sentinel, and empty input is ordinary input. The
//!   empty pattern matches at all n + 1 positions.
//! - A searcher is built once from its pattern. `find` gives the start of the
//!   first match, and `find_all` lazily gives every start, overlaps included.
//! - `z[0]` is n. A suffix array has n entries and its LCP array n - 1. Manacher
//!   gives 2n - 1 full lengths.
//! - Every answer is exact, except a comparison of hashes: [`rolling_hash`],
//!   [`two_way_hash`] and [`grid_hash`].
//!
//! The tries, automata and trees number their states from 0, and share their words:
//!
//! | Method | Gives |
//! |---|---|
//! | `step(state, letter)` | the state that a letter leads to |
//! | `length(state)` | the length of the (longest) string that a state stands for |
//! | `link(state)` | the state to fall back to: that of a proper suffix |
//! | `parent(state)`, `children(state)` | its neighbours in a tree |
//! | `occurrences` | how often each string occurs |
//! | `state_count()` | the number of states |
//!
//! The modules keep to Rust 1.75, in editions 2018, 2021 and 2024, so that
//! `needlework bundle` can paste them into a contest submission.

pub mod aho_corasick;
pub mod automaton;
pub mod burrows_wheeler;
pub mod common_subsequence;
pub mod common_substring;
pub mod grid_hash;
pub mod kmp;
pub mod lcp_table;
pub mod lyndon;
pub mod manacher;
pub mod naive;
pub mod overlap;
pub mod palindrome_deque;
pub mod palindromic_tree;
pub mod rabin_karp;
pub mod rolling_hash;
pub mod runs;
pub mod search;
pub mod shift_and;
pub mod stream;
pub mod subsequence;
pub mod substrings;
pub mod suffix_array;
pub mod suffix_automaton;
pub mod sunday;
pub mod trie;
pub mod two_way_hash;
pub mod wildcard;
pub mod z;

mod edges;
mod letter_map;
mod range;
#[cfg(test)]
mod testing;
