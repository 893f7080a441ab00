//! Inputs shared by the problems about repeated and common substrings.
