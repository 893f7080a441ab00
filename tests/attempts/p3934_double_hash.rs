// Expect: collision. Two fixed hashes still collide, which hides the unique subarray.
use std::collections::HashMap;

fn windows(nums: &[i32], len: usize, base: i64, m: i64) -> Vec<i64> {
    let top = (0..len).fold(1, |t, _| t * base % m);
    let mut h = vec![0];
    for (i, &x) in nums.iter().enumerate() {
        h.push((h[i] * base + x as i64) % m);
    }
    (len..h.len())
        .map(|i| (h[i] - h[i - len] * top).rem_euclid(m))
        .collect()
}

impl Solution {
    pub fn smallest_unique_subarray(nums: Vec<i32>) -> i32 {
        let (mut lo, mut hi) = (1, nums.len());
        while lo < hi {
            let mid = (lo + hi) / 2;
            let first = windows(&nums, mid, 100_003, 1_000_000_007);
            let second = windows(&nums, mid, 200_003, 998_244_353);
            let mut count = HashMap::new();
            for key in first.into_iter().zip(second) {
                *count.entry(key).or_insert(0) += 1;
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
