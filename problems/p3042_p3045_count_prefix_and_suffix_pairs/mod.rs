//! The pairs in which an earlier word both starts and ends a later one.

pub mod brute_force;
pub mod pair_trie;
pub mod radix_sort;
pub mod z;

/// The approach to learn.
pub use pair_trie as taught;

/// The default: exact, with the best worst case.
pub use radix_sort::Solution;

#[cfg(test)]
mod tests;
