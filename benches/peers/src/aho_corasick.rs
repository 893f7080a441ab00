//! Aho-Corasick beside the crate of that name.

pub fn run() {}
