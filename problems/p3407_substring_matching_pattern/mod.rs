//! Whether a pattern with one wildcard occurs.

pub mod brute_force;
pub mod search;

/// The approach to learn.
pub use search as taught;

/// The default: exact, with the best worst case.
pub use search::Solution;

#[cfg(test)]
mod tests;
