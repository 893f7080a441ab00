//! The longest subarray that two arrays share.

pub mod brute_force;
pub mod dynamic_programming;
pub mod rolling_hash;
pub mod suffix_automaton;

/// The approach to learn.
pub use rolling_hash as taught;

/// The default: exact, with the best worst case.
pub use suffix_automaton::Solution;

#[cfg(test)]
mod tests;
