//! The `subsequence` module.
