//! Given where the middle part stands, the best first part is the last one to
//! end before it, and the best last part is the first to start after it. Both
//! move only to the right as the middle part does.
//!
//! Time O(n + m), space O(m).

use crate::strings::search;

pub struct Solution;

impl Solution {
    pub fn shortest_matching_substring(s: String, p: String) -> i32 {
        let parts: Vec<&str> = p.split('*').collect();
        // An empty part occurs at every position, so it needs no case of its own.
        let starts = |part: usize| search::find_all(s.as_bytes(), parts[part].as_bytes());
        let (mut heads, mut tails) = (starts(0), starts(2));
        let (mut head, mut next_head, mut tail) = (None, heads.next(), tails.next());

        let mut shortest = usize::MAX;
        for middle in starts(1) {
            while next_head.is_some_and(|start| start + parts[0].len() <= middle) {
                head = next_head;
                next_head = heads.next();
            }
            while tail.is_some_and(|start| start < middle + parts[1].len()) {
                tail = tails.next();
            }
            if let (Some(head), Some(tail)) = (head, tail) {
                shortest = shortest.min(tail + parts[2].len() - head);
            }
        }
        if shortest == usize::MAX {
            -1
        } else {
            shortest as i32
        }
    }
}
