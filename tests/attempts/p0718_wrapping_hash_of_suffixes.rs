// Expect: collision. A wrapping hash whose last item has the highest power.
use std::collections::HashSet;

static RADIX: u64 = 1_000_003;

fn suffixes(a: &[i32]) -> Vec<u64> {
    let mut h = vec![0u64; a.len() + 1];
    for i in (0..a.len()).rev() {
        h[i] = h[i + 1].wrapping_mul(RADIX).wrapping_add(a[i] as u64 + 1);
    }
    h
}

impl Solution {
    pub fn find_length(nums1: Vec<i32>, nums2: Vec<i32>) -> i32 {
        let (x, y) = (suffixes(&nums1), suffixes(&nums2));
        let lens: Vec<usize> = (1..=nums1.len().min(nums2.len())).collect();
        lens.partition_point(|&k| {
            let p = RADIX.wrapping_pow(k as u32);
            let cut = |w: &[u64]| w[0].wrapping_sub(w[k].wrapping_mul(p));
            let seen: HashSet<u64> = x.windows(k + 1).map(cut).collect();
            y.windows(k + 1).any(|w| seen.contains(&cut(w)))
        }) as i32
    }
}
