//! Allows every placing of every group. After each group it notes, for each
//! prefix of `nums`, whether the groups so far can be placed inside it.
//!
//! Time O(nm) for n values and groups of total length m, space O(n).

pub struct Solution;

impl Solution {
    pub fn can_choose(groups: Vec<Vec<i32>>, nums: Vec<i32>) -> bool {
        // `fit[end]` says that the groups so far fit in `nums[..end]`.
        let mut fit = vec![true; nums.len() + 1];
        for group in &groups {
            let earlier_groups_fit = fit;
            fit = vec![false; nums.len() + 1];
            for end in group.len()..=nums.len() {
                let start = end - group.len();
                let ends_here = earlier_groups_fit[start] && nums[start..end] == group[..];
                fit[end] = ends_here || fit[end - 1];
            }
        }
        fit[nums.len()]
    }
}
