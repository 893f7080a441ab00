// Expect: time_limit. Every window is hashed in full, so one length costs quadratic time.
use std::collections::HashSet;

impl Solution {
    pub fn longest_common_subpath(_n: i32, paths: Vec<Vec<i32>>) -> i32 {
        let (mut lo, mut hi) = (0, paths.iter().map(|p| p.len()).min().unwrap());
        while lo < hi {
            let mid = (lo + hi + 1) / 2;
            let mut common: HashSet<&[i32]> = paths[0].windows(mid).collect();
            for p in &paths[1..] {
                common = p.windows(mid).filter(|w| common.contains(w)).collect();
            }
            if common.is_empty() {
                hi = mid - 1;
            } else {
                lo = mid;
            }
        }
        lo as i32
    }
}
