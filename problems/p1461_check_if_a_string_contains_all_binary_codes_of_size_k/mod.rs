//! Whether every binary string of one length occurs in a text.

pub mod brute_force;
pub mod rolling_code;
pub mod window_set;

/// The approach to learn.
pub use rolling_code as taught;

/// The default: exact, with the best worst case.
pub use rolling_code::Solution;

#[cfg(test)]
mod tests;
