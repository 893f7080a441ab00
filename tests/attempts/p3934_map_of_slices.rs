// Expect: time_limit. Every window is hashed in full, so one length costs quadratic time.
use std::collections::HashMap;

impl Solution {
    pub fn smallest_unique_subarray(nums: Vec<i32>) -> i32 {
        let (mut lo, mut hi) = (1, nums.len());
        while lo < hi {
            let mid = (lo + hi) / 2;
            let mut count = HashMap::new();
            for w in nums.windows(mid) {
                *count.entry(w).or_insert(0) += 1;
            }
            if count.values().any(|&c| c == 1) {
                hi = mid;
            } else {
                lo = mid + 1;
            }
        }
        lo as i32
    }
}
