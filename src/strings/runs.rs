//! The `runs` module.
