//! The most moves that erase a string, each taking half of a leading square.

pub mod brute_force;
pub mod lcp_table;
pub mod runs;
pub mod z;

/// The approach to learn.
pub use lcp_table as taught;

/// The default: exact, with the best worst case.
pub use runs::Solution;

#[cfg(test)]
mod tests;
