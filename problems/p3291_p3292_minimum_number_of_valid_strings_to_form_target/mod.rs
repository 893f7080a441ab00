//! The fewest prefixes of words that spell a text.

pub mod aho_corasick;
pub mod brute_force;
pub mod z;

/// The approach to learn.
pub use aho_corasick as taught;

/// The default: exact, with the best worst case.
pub use aho_corasick::Solution;

#[cfg(test)]
mod tests;
