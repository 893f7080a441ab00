//! Count every window of ten letters in a map, and list those seen more than once.
//!
//! Time O(n log n) with the sort, space O(n).

use std::collections::HashMap;

pub struct Solution;

impl Solution {
    pub fn find_repeated_dna_sequences(s: String) -> Vec<String> {
        let mut counts = HashMap::new();
        for end in 10..=s.len() {
            *counts.entry(&s[end - 10..end]).or_insert(0) += 1;
        }
        counts.retain(|_, count| *count > 1);
        let mut repeated: Vec<String> = counts.into_keys().map(String::from).collect();
        // A map has no fixed order, and the same input should give the same list.
        repeated.sort();
        repeated
    }
}
