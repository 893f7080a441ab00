//! The first window with a given polynomial hash.

pub mod brute_force;
pub mod roll_backwards;
pub mod suffix_hashes;

/// The approach to learn.
pub use roll_backwards as taught;

/// The default: exact, with the best worst case.
pub use roll_backwards::Solution;

#[cfg(test)]
mod tests;
