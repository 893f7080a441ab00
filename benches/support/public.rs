//! The times of the fastest correct public solutions that we found.
//!
//! The Rust ones are from the GitHub repositories EFanZh/LeetCode, doocs/leetcode,
//! warycat/rustgym and kawashige/leetcode-rust, built at opt-level 2. Where those
//! have none, the figure is for C++ by doocs or kamyu104, built with `-O2`.
//!
//! These are recorded figures: the solutions are not run here. Each is the best of
//! three runs on the slowest of that solution's largest inputs (one letter, `a…ab`,
//! Fibonacci, Thue-Morse, periodic with a defect, random with a planted match),
//! divided by the unit on the same machine. They varied up to twofold between runs.

use crate::spec::Id;

/// A problem's number and the public solution's time in units.
pub const UNITS: [(u32, f64); 16] = [
    (5, 0.72),
    (28, 0.074),
    (214, 1.2),
    (392, 0.013),
    (647, 1.1),
    (718, 1.1),
    (792, 3.2),
    (1044, 57.0),
    (1147, 0.010),
    (1316, 47.0),
    (1392, 0.69),
    (1923, 1600.0), // C++
    (2223, 1.2),    // C++
    (2301, 21.0),   // C++
    (2430, 40.0),   // C++
    (2565, 1.5),    // C++
];

/// The public solution's time in units, if one was measured.
pub fn units(id: Id) -> Option<f64> {
    let entry = UNITS.iter().find(|&&(number, _)| id == Id::Number(number));
    entry.map(|&(_, units)| units)
}
