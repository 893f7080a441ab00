//! String-matching algorithms, and the LeetCode problems they solve.
//!
//! - [`strings`] is the toolkit. It needs only the standard library, and
//!   `needlework bundle` pastes the modules that a program uses into one file.
//! - [`problems`] has the solutions, one module per problem and one per approach.
//!
//! ```
//! use needlework::problems::p1044_longest_duplicate_substring::Solution;
//! use needlework::strings::kmp::Kmp;
//!
//! assert!(Kmp::new(b"ana").find_all(b"banana").eq([1, 3]));
//! assert_eq!(Solution::longest_dup_substring("banana".into()), "ana");
//! ```
//!
//! The default feature, `cli`, builds the `needlework` command and its judge.
//! With `default-features = false` the crate has no dependencies.

#[path = "../problems/mod.rs"]
pub mod problems;
#[clippy::msrv = "1.75"]
pub mod strings;
pub mod tree;

#[cfg(any(test, doctest))]
mod guide;
#[cfg(test)]
mod testing;
