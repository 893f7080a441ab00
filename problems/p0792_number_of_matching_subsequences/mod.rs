//! How many words are subsequences of one text.

pub mod brute_force;
pub mod index;
pub mod packed_queues;
pub mod queues;

/// The approach to learn.
pub use queues as taught;

/// The default: exact, with the best worst case.
pub use packed_queues::Solution;

#[cfg(test)]
mod tests;
