//! The `manacher` module.
