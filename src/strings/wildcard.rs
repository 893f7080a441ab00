//! The `wildcard` module.
