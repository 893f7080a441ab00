//! The `suffix_array` module.
