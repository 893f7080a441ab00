//! The suffix automaton of one array knows all its subarrays. Reading the other
//! array through it gives the longest shared subarray that ends at each place.
//!
//! Expected time O(n + m), space O(n).

use crate::strings::suffix_automaton::SuffixAutomaton;

pub struct Solution;

impl Solution {
    pub fn find_length(nums1: Vec<i32>, nums2: Vec<i32>) -> i32 {
        let automaton = SuffixAutomaton::new(&nums1);
        let lengths = automaton.longest_matches(&nums2).map(|(_, length)| length);
        lengths.max().unwrap_or(0) as i32
    }
}
