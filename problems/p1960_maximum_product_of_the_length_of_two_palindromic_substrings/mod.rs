//! The greatest product of the lengths of two disjoint odd palindromes.

pub mod brute_force;
pub mod manacher;
pub mod rolling_hash;

/// The approach to learn.
pub use manacher as taught;

/// The default: exact, with the best worst case.
pub use manacher::Solution;

#[cfg(test)]
mod tests;
