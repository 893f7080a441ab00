// Expect: collision. Subarrays are told apart by a fixed hash alone.
use std::collections::HashSet;

impl Solution {
    pub fn count_distinct(nums: Vec<i32>, k: i32, p: i32) -> i32 {
        let mut seen = HashSet::new();
        for i in 0..nums.len() {
            let (mut h, mut multiples) = (0u64, 0);
            for &x in &nums[i..] {
                multiples += (x % p == 0) as i32;
                if multiples > k {
                    break;
                }
                h = h.wrapping_mul(1_000_003).wrapping_add(x as u64);
                seen.insert(h);
            }
        }
        seen.len() as i32
    }
}
