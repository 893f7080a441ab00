//! The number of distinct squares in a text.

pub mod brute_force;
pub mod lcp_table;
pub mod rolling_hash;
pub mod runs;

/// The approach to learn.
pub use rolling_hash as taught;

/// The default: exact, with the best worst case.
pub use runs::Solution;

#[cfg(test)]
mod tests;
