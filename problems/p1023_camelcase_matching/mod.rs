//! Which queries are a pattern with small letters added.

pub mod brute_force;
pub mod two_pointers;

/// The approach to learn.
pub use two_pointers as taught;

/// The default: exact, with the best worst case.
pub use two_pointers::Solution;

#[cfg(test)]
mod tests;
