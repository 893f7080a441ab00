//! Of the subarrays that end at one place, the allowed ones are those up to some
//! length, and the new ones are those above another. A sliding window gives the
//! first length, and the suffix automaton the second.
//!
//! Expected time O(n), space O(n).

use crate::strings::suffix_automaton::{ROOT, SuffixAutomaton};

pub struct Solution;

impl Solution {
    pub fn count_distinct(nums: Vec<i32>, k: i32, p: i32) -> i32 {
        let mut automaton = SuffixAutomaton::new(&[]);
        let (mut start, mut multiples, mut distinct) = (0, 0, 0);
        for (i, &value) in nums.iter().enumerate() {
            multiples += i32::from(value % p == 0);
            while multiples > k {
                multiples -= i32::from(nums[start] % p == 0);
                start += 1;
            }
            let whole = automaton.push(value);
            let repeated = automaton.length(automaton.link(whole).unwrap_or(ROOT));
            distinct += (i + 1 - start).saturating_sub(repeated);
        }
        distinct as i32
    }
}
