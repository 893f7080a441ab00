//! How many sequences of rotations turn one string into another.

pub mod brute_force;
pub mod closed_form;
pub mod matrix_power;

/// The approach to learn.
pub use matrix_power as taught;

/// The default: exact, with the best worst case.
pub use closed_form::Solution;

#[cfg(test)]
mod tests;
