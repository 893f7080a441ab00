// Expect: collision. A 61-bit modulus does not help when the base is fixed.
use std::collections::HashSet;

const M: u128 = (1 << 61) - 1;
const B: u128 = 100_003;

fn windows(p: &[i32], len: usize) -> HashSet<u128> {
    let top = (0..len).fold(1, |t, _| t * B % M);
    let (mut h, mut out) = (0, HashSet::new());
    for i in 0..p.len() {
        h = (h * B + p[i] as u128) % M;
        if i >= len {
            h = (h + M - p[i - len] as u128 * top % M) % M;
        }
        if i + 1 >= len {
            out.insert(h);
        }
    }
    out
}

impl Solution {
    pub fn longest_common_subpath(_n: i32, paths: Vec<Vec<i32>>) -> i32 {
        let (mut lo, mut hi) = (0, paths.iter().map(|p| p.len()).min().unwrap());
        while lo < hi {
            let mid = (lo + hi + 1) / 2;
            let sets = paths.iter().map(|p| windows(p, mid));
            if sets.reduce(|a, b| &a & &b).unwrap().is_empty() {
                hi = mid - 1;
            } else {
                lo = mid;
            }
        }
        lo as i32
    }
}
