//! The `rolling_hash` module.
