//! Whether one string is a rotation of another.

pub mod doubling;

/// The approach to learn.
pub use doubling as taught;

/// The default: exact, with the best worst case.
pub use doubling::Solution;

#[cfg(test)]
mod tests;
