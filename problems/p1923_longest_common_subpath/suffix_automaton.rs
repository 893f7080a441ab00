//! The answer lies within the shortest path. Read every other path through that
//! path's suffix automaton, and keep for each state the longest of its subpaths
//! that all have matched.
//!
//! For L cities in all paths, expected time O(L). Space is linear in the length
//! of the shortest path.

use crate::strings::suffix_automaton::longest_common_to_all;

pub struct Solution;

impl Solution {
    pub fn longest_common_subpath(_n: i32, paths: Vec<Vec<i32>>) -> i32 {
        longest_common_to_all(&paths).len() as i32
    }
}
