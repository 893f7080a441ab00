//! List the occurrences of the three parts. From each occurrence of the first,
//! the shortest match takes the earliest middle part that follows it, and then
//! the earliest last part. A binary search finds each.
//!
//! Time O(n log n + m), space O(n + m).

use crate::strings::kmp;

pub struct Solution;

impl Solution {
    pub fn shortest_matching_substring(s: String, p: String) -> i32 {
        let parts: Vec<&str> = p.split('*').collect();
        // An empty part occurs at every position, so it needs no case of its own.
        let starts = |part: &str| Vec::from_iter(kmp::find_all(s.as_bytes(), part.as_bytes()));
        let (heads, middles, tails) = (starts(parts[0]), starts(parts[1]), starts(parts[2]));

        let lengths = heads.iter().filter_map(|&head| {
            let middle = first_from(&middles, head + parts[0].len())?;
            let tail = first_from(&tails, middle + parts[1].len())?;
            Some(tail + parts[2].len() - head)
        });
        lengths.min().map_or(-1, |len| len as i32)
    }
}

/// The first of the sorted `starts` that is at or after `position`.
fn first_from(starts: &[usize], position: usize) -> Option<usize> {
    let earlier = starts.partition_point(|&start| start < position);
    starts.get(earlier).copied()
}
