//! The shortest match of a pattern with two wildcards.

pub mod brute_force;
pub mod kmp;
pub mod two_pointers;

/// The approach to learn.
pub use kmp as taught;

/// The default: exact, with the best worst case.
pub use two_pointers::Solution;

#[cfg(test)]
mod tests;
