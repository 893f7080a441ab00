//! The words that occur inside another word.

pub mod aho_corasick;
pub mod bit_columns;
pub mod brute_force;
pub mod search;
pub mod trie;

/// The approach to learn.
pub use trie as taught;

/// The default: exact, with the best worst case.
pub use bit_columns::Solution;

#[cfg(test)]
mod tests;
