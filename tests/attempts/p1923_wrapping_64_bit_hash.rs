// Expect: collision. A wrapping 64-bit hash, on paths without equal neighbours.
use std::collections::HashMap;

impl Solution {
    pub fn longest_common_subpath(n: i32, paths: Vec<Vec<i32>>) -> i32 {
        let base: u64 = 133331;
        let prefix: Vec<Vec<u64>> = paths
            .iter()
            .map(|p| {
                let mut h = vec![0u64];
                for (i, &c) in p.iter().enumerate() {
                    h.push(h[i].wrapping_mul(base).wrapping_add(c as u64 + 1));
                }
                h
            })
            .collect();
        let check = |k: usize| {
            let pw = base.wrapping_pow(k as u32);
            let mut streak: HashMap<u64, usize> = HashMap::new();
            for (id, h) in prefix.iter().enumerate() {
                for i in k..h.len() {
                    let e = streak.entry(h[i].wrapping_sub(h[i - k].wrapping_mul(pw))).or_insert(0);
                    if *e == id {
                        *e += 1;
                    }
                }
            }
            streak.values().any(|&c| c == prefix.len())
        };
        let (mut l, mut r) = (0, paths.iter().map(|p| p.len()).min().unwrap() + 1);
        while l + 1 < r {
            let m = (l + r) / 2;
            if check(m) {
                l = m;
            } else {
                r = m;
            }
        }
        l as i32
    }
}
