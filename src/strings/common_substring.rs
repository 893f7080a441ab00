//! The `common_substring` module.
