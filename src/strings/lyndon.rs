//! The `lyndon` module.
