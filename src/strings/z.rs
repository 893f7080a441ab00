//! The `z` module.
