// Expect: collision. The modulus is written with `pow`.
use std::collections::HashSet;

impl Solution {
    pub fn find_length(nums1: Vec<i32>, nums2: Vec<i32>) -> i32 {
        let m = 10_i64.pow(9) + 7;
        let base = 113_i64;
        let hashes = |a: &[i32], len: usize| -> HashSet<i64> {
            let top = (1..len).fold(1, |p, _| p * base % m);
            let mut set = HashSet::new();
            let mut h = 0;
            for i in 0..a.len() {
                if i >= len {
                    h = (h - a[i - len] as i64 * top % m + m) % m;
                }
                h = (h * base + a[i] as i64) % m;
                if i + 1 >= len {
                    set.insert(h);
                }
            }
            set
        };
        let (mut lo, mut hi) = (0, nums1.len().min(nums2.len()));
        while lo < hi {
            let mid = (lo + hi + 1) / 2;
            if hashes(&nums1, mid).is_disjoint(&hashes(&nums2, mid)) {
                hi = mid - 1;
            } else {
                lo = mid;
            }
        }
        lo as i32
    }
}
