//! The longest windows of two arrays that differ by a constant.

pub mod brute_force;
pub mod rolling_hash;
pub mod suffix_array;
pub mod suffix_automaton;

/// The approach to learn.
pub use rolling_hash as taught;

/// The default: exact, with the best worst case.
pub use suffix_array::Solution;

#[cfg(test)]
mod tests;
