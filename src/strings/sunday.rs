//! The `sunday` module.
