//! The words that occur inside another word.

pub mod aho_corasick;
pub mod search;

/// The approach to learn.
pub use aho_corasick as taught;

/// The default: exact, with the best worst case.
pub use aho_corasick::Solution;

#[cfg(test)]
mod tests;
