//! The `suffix_automaton` module.
