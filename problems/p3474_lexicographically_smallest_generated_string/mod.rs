//! The first string that matches a pattern at exactly the given positions.

pub mod automaton;

/// The approach to learn.
pub use automaton as taught;

/// The default: exact, with the best worst case.
pub use automaton::Solution;

#[cfg(test)]
mod tests;
