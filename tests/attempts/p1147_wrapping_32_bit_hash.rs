// Expect: collision. A wrapping 32-bit hash with its base inline.
impl Solution {
    pub fn longest_decomposition(text: String) -> i32 {
        let t = text.as_bytes();
        let n = t.len();
        let (mut l, mut r, mut p) = (0u32, 0u32, 1u32);
        let mut parts = 0;
        let mut used = 0;
        for i in 0..n / 2 {
            l = l.wrapping_mul(131).wrapping_add(t[i] as u32);
            r = r.wrapping_add(p.wrapping_mul(t[n - 1 - i] as u32));
            p = p.wrapping_mul(131);
            if l == r {
                parts += 2;
                used = i + 1;
                l = 0;
                r = 0;
                p = 1;
            }
        }
        parts + (2 * used < n) as i32
    }
}
