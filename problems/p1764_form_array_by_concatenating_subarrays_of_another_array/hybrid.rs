//! Each group takes its earliest match, as in `kmp`. But setting up KMP's table
//! costs more than it can save on a short group, so those are simply compared at
//! every start.
//!
//! Time O(n + m) for groups of total length m, space O(m).

use crate::strings::kmp;

/// The longest group to search for without a table, at up to this many steps for each start.
const SHORT: usize = 4;

pub struct Solution;

impl Solution {
    pub fn can_choose(groups: Vec<Vec<i32>>, nums: Vec<i32>) -> bool {
        let mut rest = &nums[..];
        for group in &groups {
            let Some(start) = find(rest, group) else {
                return false;
            };
            rest = &rest[start + group.len()..];
        }
        true
    }
}

fn find(values: &[i32], group: &[i32]) -> Option<usize> {
    if group.len() > SHORT {
        return kmp::find(values, group);
    }
    let mut windows = values.windows(group.len());
    windows.position(|window| window.iter().eq(group))
}
