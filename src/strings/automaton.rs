//! The `automaton` module.
