//! Whether one string is a rotation of another.

pub mod brute_force;
pub mod doubling;
pub mod kmp;

/// The approach to learn.
pub use kmp as taught;

/// The default: exact, with the best worst case.
pub use kmp::Solution;

#[cfg(test)]
mod tests;
