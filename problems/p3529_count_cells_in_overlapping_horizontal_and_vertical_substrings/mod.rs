//! The cells of a grid that a pattern covers both across and down.

pub mod brute_force;
pub mod difference_array;
pub mod kmp;

/// The approach to learn.
pub use kmp as taught;

/// The default: exact, with the best worst case.
pub use kmp::Solution;

#[cfg(test)]
mod tests;
