//! Whether a string is several copies of a shorter one.

pub mod brute_force;
pub mod doubling;
pub mod kmp;

/// The approach to learn.
pub use kmp as taught;

/// The default: exact, with the best worst case.
pub use kmp::Solution;

#[cfg(test)]
mod tests;
