//! The `lcp_table` module.
