//! The words that occur inside another word.

pub mod aho_corasick;
pub mod brute_force;
pub mod search;
pub mod trie;

/// The approach to learn.
pub use trie as taught;

/// The default: exact, with the best worst case.
pub use aho_corasick::Solution;

#[cfg(test)]
mod tests;
