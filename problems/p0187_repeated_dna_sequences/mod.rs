//! The windows of ten letters that occur twice.

pub mod brute_force;
pub mod rolling_code;

/// The approach to learn.
pub use rolling_code as taught;

/// The default: exact, with the best worst case.
pub use rolling_code::Solution;

#[cfg(test)]
mod tests;
