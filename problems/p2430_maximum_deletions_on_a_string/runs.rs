//! Deleting a block that is itself a repetition wastes moves: its copies could go
//! one by one. So every useful move deletes one period of a run, and only
//! O(log n) runs offer a move at any position.
//!
//! Time O(n log n), space O(n).

use crate::strings::runs::{Run, runs};

pub struct Solution;

impl Solution {
    pub fn delete_string(s: String) -> i32 {
        // The last position at which a run still has two periods to go.
        let last_move = |run: &Run| run.end - 2 * run.period;
        let mut waiting = runs(s.as_bytes());
        waiting.sort_by_key(last_move);

        // Entry i is the most moves that erase s[i..].
        let mut moves = vec![1; s.len()];
        let mut open = Vec::new();
        for i in (0..s.len()).rev() {
            while let Some(run) = waiting.pop_if(|run| last_move(run) == i) {
                open.push(run);
            }
            open.retain(|run| run.start <= i);
            let later = open.iter().map(|run| moves[i + run.period]);
            moves[i] += later.max().unwrap_or(0);
        }
        moves[0]
    }
}
