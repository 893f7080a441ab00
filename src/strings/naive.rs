//! The `naive` module.
