//! The `trie` module.
