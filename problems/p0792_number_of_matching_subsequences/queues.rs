//! All words are matched in one pass over `s`. Each waits in the queue of the
//! letter it needs next, so a letter of `s` touches only the words it advances.
//!
//! Time O(n + L) for w words of L letters in all, space O(w).

use std::mem::take;

pub struct Solution;

impl Solution {
    pub fn num_matching_subseq(s: String, words: Vec<String>) -> i32 {
        let queue = |letter: u8| usize::from(letter - b'a');
        // A queue holds what its words will still need after its letter.
        let mut waiting: [Vec<&[u8]>; 26] = Default::default();
        for word in words.iter().map(String::as_bytes) {
            waiting[queue(word[0])].push(&word[1..]);
        }

        let mut matched = 0;
        for letter in s.bytes() {
            // The queue is emptied first, since a word may need the same letter again.
            for needed in take(&mut waiting[queue(letter)]) {
                match needed {
                    [next, rest @ ..] => waiting[queue(*next)].push(rest),
                    [] => matched += 1,
                }
            }
        }
        matched
    }
}
