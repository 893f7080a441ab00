//! The first string that matches a pattern at exactly the given positions.

pub mod automaton;
pub mod brute_force;
pub mod greedy;

/// The approach to learn.
pub use greedy as taught;

/// The default: exact, with the best worst case.
pub use automaton::Solution;

#[cfg(test)]
mod tests;
