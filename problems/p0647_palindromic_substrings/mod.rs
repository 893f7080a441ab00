//! How many substrings read the same backwards.

pub mod brute_force;
pub mod centres;
pub mod manacher;

/// The approach to learn.
pub use manacher as taught;

/// The default: exact, with the best worst case.
pub use manacher::Solution;

#[cfg(test)]
mod tests;
