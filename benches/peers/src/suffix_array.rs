//! The suffix array, its LCP array and the Z function beside their peers.

pub fn run() {}
