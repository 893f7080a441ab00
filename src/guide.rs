//! Makes doctests of the Rust blocks in the guide and the README.

#[doc = include_str!("../docs/guide/borders.md")]
mod borders {}

#[doc = include_str!("../docs/guide/choosing.md")]
mod choosing {}

#[doc = include_str!("../docs/guide/hashing.md")]
mod hashing {}

#[doc = include_str!("../docs/guide/palindromes.md")]
mod palindromes {}

#[doc = include_str!("../docs/guide/reductions.md")]
mod reductions {}

#[doc = include_str!("../docs/guide/searching.md")]
mod searching {}

#[doc = include_str!("../docs/guide/subsequences.md")]
mod subsequences {}

#[doc = include_str!("../docs/guide/suffixes.md")]
mod suffixes {}

#[doc = include_str!("../README.md")]
mod readme {}
