//! The sum of how far each suffix agrees with the whole string.

pub mod rolling_hash;
pub mod z;

/// The approach to learn.
pub use z as taught;

/// The default: exact, with the best worst case.
pub use z::Solution;

#[cfg(test)]
mod tests;
