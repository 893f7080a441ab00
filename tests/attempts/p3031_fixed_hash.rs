// Expect: collision. A prefix and a suffix are compared by a fixed hash alone.
impl Solution {
    pub fn minimum_time_to_initial_state(word: String, k: i32) -> i32 {
        let (n, k) = (word.len(), k as usize);
        let (h, p) = (prefix_hashes(word.as_bytes()), powers(n));
        (1..)
            .find(|t| t * k >= n || (h[t * k] * p[n - t * k] + h[n - t * k]) % MOD == h[n])
            .unwrap() as i32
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
