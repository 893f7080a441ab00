//! A search in which a letter of the pattern may stand for several of the text.

pub mod brute_force;
pub mod shift_and;

/// The approach to learn.
pub use shift_and as taught;

/// The default: exact, with the best worst case.
pub use shift_and::Solution;

#[cfg(test)]
mod tests;
