//! The problems, one module each.
//!
//! A module has one `Solution` per approach, with LeetCode's signature, and
//! re-exports the default one: the exact approach with the best worst case.
//! Like a submission, a solution trusts its input to be within the problem's limits.
//!
//! ```
//! use needlework::problems::p1392_longest_happy_prefix::{Solution, rolling_hash};
//!
//! assert_eq!(Solution::longest_prefix("ababab".into()), "abab");
//! assert_eq!(rolling_hash::Solution::longest_prefix("level".into()), "l");
//! ```

// An approach file is documented at its top, and is otherwise as LeetCode wants it.
#![allow(missing_docs)]

#[macro_use]
mod declare;
#[cfg(feature = "cli")]
mod catalogue;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use catalogue::{UnknownProblem, all, find};

pub mod p0028_find_the_index_of_the_first_occurrence_in_a_string;
pub mod p1392_longest_happy_prefix;
