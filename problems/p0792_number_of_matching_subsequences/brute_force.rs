//! Test each word on its own, reading `s` from the start every time.
//!
//! Time O(n w) for n letters in `s` and w words, space O(1).

pub struct Solution;

impl Solution {
    pub fn num_matching_subseq(s: String, words: Vec<String>) -> i32 {
        let mut count = 0;
        for word in words {
            // Each search goes on from where the one before stopped.
            let mut unread = s.bytes();
            if word
                .bytes()
                .all(|wanted| unread.any(|letter| letter == wanted))
            {
                count += 1;
            }
        }
        count
    }
}
