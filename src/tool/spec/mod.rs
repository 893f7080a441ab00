//! What describes a problem: its values, limits, input forms and input shapes.
//!
//! A problem's `spec.rs` fills in a typed [`Spec`]. Joined with the folder's
//! approaches and cases it becomes a [`Problem`], which works on untyped
//! [`Value`]s so that the command line and the judge treat all problems alike.

mod alphabet;
mod builder;
mod case;
mod domain;
mod draw;
mod identity;
pub mod input;
mod limits;
mod method;
mod planting;
mod problem;
pub mod readme;
pub mod shapes;
mod smallest;
pub mod tree;
mod value;

pub use builder::{Folder, Spec};
pub use domain::Domain;
pub use draw::{Draw, WORD_BOUNDARIES};
pub use identity::{Difficulty, Id, Technique};
pub use limits::{Fit, OVERSIZE_FACTOR};
pub use planting::{Pair, Room};
pub use problem::{Approach, Problem};
pub use value::{Type, Value, with_commas};

/// Everything that a problem's `spec.rs` needs.
pub mod prelude {
    pub use itertools::Itertools;

    pub use super::alphabet::{ALPHANUMERIC, ASCII, Alphabet, LETTERS, LOWERCASE};
    pub use super::domain::{Int, Ints, Letter, List, Text, Trees};
    pub use super::domain::{int, ints, letter, list, size, text, trees};
    pub use super::identity::Difficulty::{Easy, Hard, Medium};
    pub use super::shapes::{self, Named};
    pub use super::{Draw, Pair, Room, Spec, Technique};
}

/// The stack of a thread that handles inputs. Trees are walked and dropped
/// recursively, and may be tens of thousands deep.
pub const STACK_BYTES: usize = 256 << 20;
