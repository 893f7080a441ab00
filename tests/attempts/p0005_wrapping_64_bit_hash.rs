// Expect: collision. Trusts a wrapping 64-bit hash while it grows the best palindrome.
const P: u64 = 131;

impl Solution {
    pub fn longest_palindrome(s: String) -> String {
        let b = s.as_bytes();
        let n = b.len();
        let mut pw = vec![1u64; n + 1];
        let mut fwd = vec![0u64; n + 1];
        let mut bwd = vec![0u64; n + 1];
        for i in 0..n {
            pw[i + 1] = pw[i].wrapping_mul(P);
            fwd[i + 1] = fwd[i].wrapping_mul(P).wrapping_add(b[i] as u64);
            bwd[i + 1] = bwd[i].wrapping_mul(P).wrapping_add(b[n - 1 - i] as u64);
        }
        let get = |h: &[u64], l: usize, r: usize| h[r].wrapping_sub(h[l].wrapping_mul(pw[r - l]));
        let (mut from, mut best) = (0, 0);
        for r in 1..=n {
            for len in [best + 2, best + 1] {
                if len <= r && get(&fwd, r - len, r) == get(&bwd, n - r, n - r + len) {
                    from = r - len;
                    best = len;
                    break;
                }
            }
        }
        s[from..from + best].to_string()
    }
}
