//! The sum of how far each suffix agrees with the whole string.

pub mod brute_force;
pub mod rolling_hash;
pub mod z;
pub mod z_by_words;

/// The approach to learn.
pub use z as taught;

/// The default: exact, with the best worst case.
pub use z_by_words::Solution;

#[cfg(test)]
mod tests;
