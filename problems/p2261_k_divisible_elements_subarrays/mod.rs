//! The number of distinct subarrays with few multiples of a number.

pub mod brute_force;
pub mod suffix_automaton;
pub mod trie;

/// The approach to learn.
pub use trie as taught;

/// The default: exact, with the best worst case.
pub use suffix_automaton::Solution;

#[cfg(test)]
mod tests;
