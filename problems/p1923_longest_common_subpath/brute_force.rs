//! Take the stretches of the first path, shortest first, and search every path for
//! each. Stop at the first length that has none on all of them.
//!
//! For L cities in all paths, time O(L^4), space O(1).

pub struct Solution;

impl Solution {
    pub fn longest_common_subpath(_n: i32, paths: Vec<Vec<i32>>) -> i32 {
        let is_common = |stretch: &[i32]| {
            let holds_it =
                |path: &Vec<i32>| path.windows(stretch.len()).any(|part| part == stretch);
            paths.iter().all(holds_it)
        };
        let mut longest = 0;
        while paths[0].windows(longest + 1).any(is_common) {
            longest += 1;
        }
        longest as i32
    }
}
