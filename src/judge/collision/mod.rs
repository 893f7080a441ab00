//! Finds two strings that a fixed rolling hash cannot tell apart.
