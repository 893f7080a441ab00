// Expect: collision. Hits are verified, but a colliding window overwrites the true one.
use std::collections::HashMap;

fn hash(w: &[i32]) -> u64 {
    w.iter().fold(0, |h, &x| (h * 131 + x as u64) % 998_244_353)
}

impl Solution {
    pub fn find_length(nums1: Vec<i32>, nums2: Vec<i32>) -> i32 {
        let (mut lo, mut hi) = (0, nums1.len().min(nums2.len()));
        while lo < hi {
            let mid = (lo + hi + 1) / 2;
            let seen: HashMap<u64, &[i32]> = nums1.windows(mid).map(|w| (hash(w), w)).collect();
            if nums2.windows(mid).any(|w| seen.get(&hash(w)) == Some(&w)) {
                lo = mid;
            } else {
                hi = mid - 1;
            }
        }
        lo as i32
    }
}
