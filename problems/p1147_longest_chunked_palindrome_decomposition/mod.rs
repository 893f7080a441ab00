//! The most chunks that read the same from either end.

pub mod brute_force;
pub mod greedy;
pub mod overlap;
pub mod rolling_hash;

/// The approach to learn.
pub use rolling_hash as taught;

/// The default: exact, with the best worst case.
pub use overlap::Solution;

#[cfg(test)]
mod tests;
