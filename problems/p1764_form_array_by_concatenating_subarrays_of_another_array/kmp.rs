//! Give each group its earliest match in what the previous group left. No other
//! choice leaves more for the groups still to come.
//!
//! Time O(n + m) for groups of total length m, space O(m).

use crate::strings::kmp;

pub struct Solution;

impl Solution {
    pub fn can_choose(groups: Vec<Vec<i32>>, nums: Vec<i32>) -> bool {
        let mut rest = &nums[..];
        for group in &groups {
            let Some(start) = kmp::find(rest, group) else {
                return false;
            };
            rest = &rest[start + group.len()..];
        }
        true
    }
}
