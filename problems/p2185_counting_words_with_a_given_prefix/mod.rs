//! How many words have a given prefix.

pub mod brute_force;
pub mod scan;

/// The approach to learn.
pub use scan as taught;

/// The default: exact, with the best worst case.
pub use scan::Solution;

#[cfg(test)]
mod tests;
