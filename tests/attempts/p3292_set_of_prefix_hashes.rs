// Expect: collision. The binary search for the longest piece trusts a fixed hash.
use std::collections::HashSet;

const M: u128 = (1 << 61) - 1;
const B: u128 = 911;

impl Solution {
    pub fn min_valid_strings(words: Vec<String>, target: String) -> i32 {
        let mut prefixes = HashSet::new();
        for w in &words {
            let mut h = 0;
            for b in w.bytes() {
                h = (h * B + b as u128) % M;
                prefixes.insert(h);
            }
        }
        let n = target.len();
        let (mut h, mut pw) = (vec![0], vec![1]);
        for (i, b) in target.bytes().enumerate() {
            h.push((h[i] * B + b as u128) % M);
            pw.push(pw[i] * B % M);
        }
        let (mut pieces, mut end, mut far) = (0, 0, 0);
        for i in 0..n {
            let (mut lo, mut hi) = (0, n - i);
            while lo < hi {
                let mid = (lo + hi + 1) / 2;
                if prefixes.contains(&((h[i + mid] + (M - h[i]) * pw[mid]) % M)) {
                    lo = mid;
                } else {
                    hi = mid - 1;
                }
            }
            far = far.max(i + lo);
            if i == end {
                if far == i {
                    return -1;
                }
                (pieces, end) = (pieces + 1, far);
            }
        }
        pieces
    }
}
