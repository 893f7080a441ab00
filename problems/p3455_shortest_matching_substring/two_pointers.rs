//! Given where the middle part stands, the best first part is the last one to
//! end before it, and the best last part is the first to start after it. Both
//! move only to the right as the middle part does.
//!
//! Time O(n + m), space O(m).

use crate::strings::search::Searcher;

pub struct Solution;

impl Solution {
    pub fn shortest_matching_substring(s: String, p: String) -> i32 {
        let mut parts = p.split('*').map(str::as_bytes);
        let parts = [(); 3].map(|()| parts.next().unwrap_or_default());
        let [head_len, middle_len, tail_len] = parts.map(<[u8]>::len);
        // An empty part occurs at every position, so it needs no case of its own.
        let searchers = parts.map(Searcher::new);
        let [mut heads, middles, mut tails] = searchers
            .each_ref()
            .map(|searcher| searcher.find_all(s.as_bytes()).peekable());

        let mut latest_head = None;
        let lengths = middles.filter_map(|middle| {
            while let Some(head) = heads.next_if(|head| head + head_len <= middle) {
                latest_head = Some(head);
            }
            while tails.next_if(|&tail| tail < middle + middle_len).is_some() {}
            Some(tails.peek()? + tail_len - latest_head?)
        });
        lengths.min().map_or(-1, |len| len as i32)
    }
}
