//! String-matching algorithms, and the LeetCode problems they solve.

#[path = "../problems/mod.rs"]
pub mod problems;
#[clippy::msrv = "1.75"]
pub mod strings;
pub mod tree;

// The machinery behind the `needlework` command. It is public only so that the
// binary, the tests and the benchmarks can reach it, and may change at any time.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod bundle;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod judge;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod spec;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod trace;

#[cfg(doctest)]
mod guide;
