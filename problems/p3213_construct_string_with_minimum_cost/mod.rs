//! The cheapest way to spell a text with priced words.

pub mod aho_corasick;
pub mod brute_force;
pub mod rolling_hash;

/// The approach to learn.
pub use aho_corasick as taught;

/// The default: exact, with the best worst case.
pub use aho_corasick::Solution;

#[cfg(test)]
mod tests;
