//! The fewest shifts by k after which a word can be itself again.

pub mod brute_force;
pub mod kmp;
pub mod z;

/// The approach to learn.
pub use z as taught;

/// The default: exact, with the best worst case.
pub use kmp::Solution;

#[cfg(test)]
mod tests;
