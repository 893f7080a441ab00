// Expect: collision. Base 33, written as a shift and a sum.
fn step(h: u32) -> u32 {
    (h << 5).wrapping_add(h)
}

impl Solution {
    pub fn longest_prefix(s: String) -> String {
        let b = s.as_bytes();
        let (mut front, mut back, mut unit) = (0u32, 0u32, 1u32);
        let mut res = 0;
        for k in 1..b.len() {
            front = step(front).wrapping_add(u32::from(b[k - 1]));
            back = back.wrapping_add(unit.wrapping_mul(u32::from(b[b.len() - k])));
            unit = step(unit);
            if front == back {
                res = k;
            }
        }
        s[..res].to_owned()
    }
}
