//! The `palindromic_tree` module.
