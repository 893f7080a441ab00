//! Step-by-step pictures of the toolkit's algorithms.
