//! Whether one string is a subsequence of another.

pub mod brute_force;
pub mod index;
pub mod two_pointers;

/// The approach to learn.
pub use two_pointers as taught;

/// The default: exact, with the best worst case.
pub use two_pointers::Solution;

#[cfg(test)]
mod tests;
