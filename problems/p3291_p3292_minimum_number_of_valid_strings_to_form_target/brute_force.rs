//! Try every piece that the target can start with, and then the best spelling of
//! the rest. Working from the end means that the rest is always solved already.
//!
//! For k words, time O(k n^3), space O(n).

pub struct Solution;

impl Solution {
    pub fn min_valid_strings(words: Vec<String>, target: String) -> i32 {
        let n = target.len();
        let is_piece = |text: &str| words.iter().any(|word| word.starts_with(text));
        // Entry `start` is the fewest pieces that spell target[start..], if any do.
        let mut fewest = vec![None; n + 1];
        fewest[n] = Some(0);
        for start in (0..n).rev() {
            let ends = (start + 1..=n).take_while(|&end| is_piece(&target[start..end]));
            fewest[start] = ends.filter_map(|end| Some(1 + fewest[end]?)).min();
        }
        fewest[0].unwrap_or(-1)
    }
}
