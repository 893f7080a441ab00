//! The longest proper prefix that is also a suffix.

pub mod brute_force;
pub mod kmp;
pub mod overlap;
pub mod rolling_hash;

/// The approach to learn.
pub use kmp as taught;

/// The default: exact, with the best worst case.
pub use overlap::Solution;

#[cfg(test)]
mod tests;
