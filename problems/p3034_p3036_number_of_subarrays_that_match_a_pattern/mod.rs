//! How often an array rises and falls as a pattern says.

pub mod brute_force;
pub mod kmp;
pub mod z;

/// The approach to learn.
pub use kmp as taught;

/// The default: exact, with the best worst case.
pub use kmp::Solution;

#[cfg(test)]
mod tests;
