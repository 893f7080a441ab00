//! How many strings between two bounds avoid a pattern.

pub mod automaton;
pub mod both_bounds;
pub mod brute_force;

/// The approach to learn.
pub use automaton as taught;

/// The default: exact, with the best worst case.
pub use automaton::Solution;

#[cfg(test)]
mod tests;
