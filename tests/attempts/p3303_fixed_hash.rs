// Expect: collision. The binary search for the first mismatch trusts a fixed hash.
impl Solution {
    pub fn min_starting_index(s: String, pattern: String) -> i32 {
        let (n, m) = (s.len(), pattern.len());
        let (hs, hp, p) = (
            prefix_hashes(s.as_bytes()),
            prefix_hashes(pattern.as_bytes()),
            powers(n),
        );
        let piece =
            |h: &[u64], at: usize, len: usize| (h[at + len] + MOD - h[at] * p[len] % MOD) % MOD;
        for i in 0..=n - m {
            let (mut low, mut high) = (0, m);
            while low < high {
                let mid = (low + high + 1) / 2;
                if piece(&hs, i, mid) == piece(&hp, 0, mid) {
                    low = mid;
                } else {
                    high = mid - 1;
                }
            }
            if low == m || piece(&hs, i + low + 1, m - low - 1) == piece(&hp, low + 1, m - low - 1)
            {
                return i as i32;
            }
        }
        -1
    }
}

const BASE: u64 = 131;
const MOD: u64 = 1_000_000_007;

fn prefix_hashes(s: &[u8]) -> Vec<u64> {
    let mut h = vec![0];
    for (i, &c) in s.iter().enumerate() {
        h.push((h[i] * BASE + c as u64) % MOD);
    }
    h
}

fn powers(n: usize) -> Vec<u64> {
    let mut p = vec![1];
    for i in 0..n {
        p.push(p[i] * BASE % MOD);
    }
    p
}
