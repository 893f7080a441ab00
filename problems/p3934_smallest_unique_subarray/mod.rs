//! The length of the shortest subarray that occurs only once.

pub mod brute_force;
pub mod rolling_hash;
pub mod suffix_array;

/// The approach to learn.
pub use rolling_hash as taught;

/// The default: exact, with the best worst case.
pub use suffix_array::Solution;

#[cfg(test)]
mod tests;
