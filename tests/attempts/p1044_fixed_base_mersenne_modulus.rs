// Expect: collision. A fixed base modulo 2^61 - 1.
use std::collections::HashSet;

const MOD: u128 = (1 << 61) - 1;
const BASE: u128 = 911_382_323;

impl Solution {
    fn search(a: &[u128], len: usize) -> Option<usize> {
        let mut top = 1;
        let mut h = 0;
        for &x in &a[..len] {
            h = (h * BASE + x) % MOD;
            top = top * BASE % MOD;
        }
        let mut seen = HashSet::from([h]);
        for i in len..a.len() {
            h = (h * BASE + a[i] + MOD - a[i - len] * top % MOD) % MOD;
            if !seen.insert(h) {
                return Some(i + 1 - len);
            }
        }
        None
    }

    pub fn longest_dup_substring(s: String) -> String {
        let a: Vec<u128> = s.bytes().map(|c| (c - b'a' + 1) as u128).collect();
        let (mut lo, mut hi) = (1, a.len() - 1);
        let mut ans = "";
        while lo <= hi {
            let mid = (lo + hi) / 2;
            if let Some(i) = Self::search(&a, mid) {
                ans = &s[i..i + mid];
                lo = mid + 1;
            } else {
                hi = mid - 1;
            }
        }
        ans.to_string()
    }
}
