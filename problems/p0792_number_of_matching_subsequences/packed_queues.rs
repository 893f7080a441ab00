//! The waiting queues, tuned. The words lie end to end in one array, so a queue
//! holds small positions in place of slices. Each word ends with a 27th letter
//! that `s` never has, so the finished words gather in that letter's queue.
//!
//! Time O(n + L) for words of L letters in all, space O(L).

use std::mem::swap;

const FINISHED: u8 = 26;

pub struct Solution;

impl Solution {
    pub fn num_matching_subseq(s: String, words: Vec<String>) -> i32 {
        let mut letters = Vec::with_capacity(words.iter().map(|word| word.len() + 1).sum());
        // A queue holds the positions in `letters` at which words wait for its letter.
        let mut waiting: [Vec<u32>; 27] = Default::default();
        for word in &words {
            let start = letters.len();
            letters.extend(word.bytes().map(|letter| letter - b'a'));
            letters.push(FINISHED);
            waiting[usize::from(letters[start])].push(start as u32);
        }

        let mut served = Vec::new();
        for letter in s.bytes() {
            let queue = &mut waiting[usize::from(letter - b'a')];
            if queue.is_empty() {
                continue;
            }
            // Emptied first, since a word may need the same letter again.
            swap(&mut served, queue);
            for position in served.drain(..) {
                let next = position + 1;
                waiting[usize::from(letters[next as usize])].push(next);
            }
        }
        waiting[usize::from(FINISHED)].len() as i32
    }
}
