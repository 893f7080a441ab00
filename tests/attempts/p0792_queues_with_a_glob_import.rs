// Expect: accepted. Waiting queues, with a glob import.
use std::collections::*;

impl Solution {
    pub fn num_matching_subseq(s: String, words: Vec<String>) -> i32 {
        let mut waiting: BTreeMap<u8, VecDeque<&[u8]>> = BTreeMap::new();
        for w in &words {
            let w = w.as_bytes();
            waiting.entry(w[0]).or_default().push_back(&w[1..]);
        }
        let mut done = 0;
        for c in s.bytes() {
            for rest in waiting.remove(&c).unwrap_or_default() {
                match rest.split_first() {
                    None => done += 1,
                    Some((&head, tail)) => waiting.entry(head).or_default().push_back(tail),
                }
            }
        }
        done
    }
}
