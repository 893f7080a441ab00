//! The first window that differs from a pattern in at most one place.

pub mod brute_force;
pub mod rolling_hash;
pub mod z;

/// The approach to learn.
pub use z as taught;

/// The default: exact, with the best worst case.
pub use z::Solution;

#[cfg(test)]
mod tests;
