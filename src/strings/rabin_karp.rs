//! The `rabin_karp` module.
