//! The `shift_and` module.
