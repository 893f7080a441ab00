//! The first occurrence of a pattern, by every searcher of the toolkit.

pub mod automaton;
pub mod brute_force;
pub mod kmp;
pub mod naive;
pub mod rabin_karp;
pub mod search;
pub mod shift_and;
pub mod sunday;
pub mod z;

/// The approach to learn.
pub use kmp as taught;

/// The default: exact, with the best worst case.
pub use kmp::Solution;

#[cfg(test)]
mod tests;
