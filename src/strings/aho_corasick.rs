//! The `aho_corasick` module.
