//! The first window with a given polynomial hash.

pub mod roll_backwards;

/// The approach to learn.
pub use roll_backwards as taught;

/// The default: exact, with the best worst case.
pub use roll_backwards::Solution;

#[cfg(test)]
mod tests;
