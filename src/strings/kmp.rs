//! The `kmp` module.
