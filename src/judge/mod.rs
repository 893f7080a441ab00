//! Compiles an attempt, runs it and explains how it fails.

pub mod collision;
