// Expect: wrong_answer. A set drops repeated words.
use std::collections::HashSet;

impl Solution {
    pub fn num_matching_subseq(s: String, words: Vec<String>) -> i32 {
        let mut pos = vec![Vec::new(); 128];
        for (i, c) in s.bytes().enumerate() {
            pos[c as usize].push(i);
        }
        let words: HashSet<String> = words.into_iter().collect();
        words
            .iter()
            .filter(|w| {
                w.bytes()
                    .try_fold(0, |from, c| {
                        let list = &pos[c as usize];
                        list.get(list.partition_point(|&p| p < from)).map(|p| p + 1)
                    })
                    .is_some()
            })
            .count() as i32
    }
}
