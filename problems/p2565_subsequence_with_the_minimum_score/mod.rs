//! The shortest block to cut from one string to make it a subsequence of another.

pub mod binary_search;
pub mod brute_force;
pub mod cuts;
pub mod two_pointers;

/// The approach to learn.
pub use two_pointers as taught;

/// The default: exact, with the best worst case.
pub use cuts::Solution;

#[cfg(test)]
mod tests;
