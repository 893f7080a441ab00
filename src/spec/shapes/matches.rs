//! Inputs shared by the problems about finding a pattern.
