//! Whether several patterns occur in order without overlap.

pub mod brute_force;
pub mod hybrid;
pub mod kmp;

/// The approach to learn.
pub use kmp as taught;

/// The default: exact, with the best worst case.
pub use hybrid::Solution;

#[cfg(test)]
mod tests;
