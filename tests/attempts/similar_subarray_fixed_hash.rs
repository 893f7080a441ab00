// Expect: collision. The differences are hashed with a fixed base and never compared.
use std::collections::HashSet;

const M: i128 = (1 << 61) - 1;
const B: i128 = 4_000_000_007;

fn windows(v: &[i32], len: usize) -> HashSet<i128> {
    let top = (0..len).fold(1, |t, _| t * B % M);
    let mut h = vec![0];
    for (i, w) in v.windows(2).enumerate() {
        h.push((h[i] * B + (w[1] - w[0]) as i128).rem_euclid(M));
    }
    (len..h.len())
        .map(|i| (h[i] - h[i - len] * top).rem_euclid(M))
        .collect()
}

impl Solution {
    pub fn longest_similar_subarray(a: Vec<i32>, b: Vec<i32>) -> i32 {
        let (mut lo, mut hi) = (0, a.len().min(b.len()) - 1);
        while lo < hi {
            let mid = (lo + hi + 1) / 2;
            if windows(&a, mid).is_disjoint(&windows(&b, mid)) {
                hi = mid - 1;
            } else {
                lo = mid;
            }
        }
        lo as i32 + 1
    }
}
