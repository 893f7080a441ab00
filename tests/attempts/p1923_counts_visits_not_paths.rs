// Expect: wrong_answer. A stretch seen twice on one path counts as two paths.
use std::collections::HashMap;

impl Solution {
    pub fn longest_common_subpath(_n: i32, paths: Vec<Vec<i32>>) -> i32 {
        let (mut lo, mut hi) = (0, paths.iter().map(|p| p.len()).min().unwrap());
        while lo < hi {
            let mid = (lo + hi + 1) / 2;
            let mut count: HashMap<&[i32], usize> = HashMap::new();
            for w in paths.iter().flat_map(|p| p.windows(mid)) {
                *count.entry(w).or_default() += 1;
            }
            if count.values().any(|&c| c >= paths.len()) {
                lo = mid;
            } else {
                hi = mid - 1;
            }
        }
        lo as i32
    }
}
