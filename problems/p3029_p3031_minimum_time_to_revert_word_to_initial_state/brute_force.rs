//! Make the steps one by one. An added letter is written `?`, since we may choose
//! it later to be whatever is needed.
//!
//! Time O(n^2 / k), space O(n).

pub struct Solution;

impl Solution {
    pub fn minimum_time_to_initial_state(word: String, k: i32) -> i32 {
        let k = k as usize;
        let mut current = word.clone();
        let mut steps = 0;
        loop {
            current = current[k..].to_string() + &"?".repeat(k);
            steps += 1;
            let mut pairs = current.bytes().zip(word.bytes());
            if pairs.all(|(letter, wanted)| letter == wanted || letter == b'?') {
                return steps;
            }
        }
    }
}
