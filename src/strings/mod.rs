//! The toolkit: one string algorithm per module, on the standard library alone.

pub mod aho_corasick;
pub mod automaton;
pub mod common_substring;
pub mod kmp;
pub mod lcp_table;
pub mod lyndon;
pub mod manacher;
pub mod naive;
pub mod palindromic_tree;
pub mod rabin_karp;
pub mod rolling_hash;
pub mod runs;
pub mod search;
pub mod shift_and;
pub mod subsequence;
pub mod suffix_array;
pub mod suffix_automaton;
pub mod sunday;
pub mod trie;
pub mod wildcard;
pub mod z;

#[cfg(test)]
mod testing;
