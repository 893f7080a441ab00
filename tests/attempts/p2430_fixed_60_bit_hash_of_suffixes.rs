// Expect: collision. A 60-bit modulus, with the last letter at the highest power.
const MODULUS: u64 = 10u64.pow(18) + 9;
const RADIX: u64 = 233;

fn mul_mod(a: u64, b: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(MODULUS)) as u64
}

impl Solution {
    pub fn delete_string(s: String) -> i32 {
        let s = s.as_bytes();
        let n = s.len();
        let mut tail = vec![0; n + 1];
        let mut pw = vec![1; n + 1];
        for i in 0..n {
            tail[n - 1 - i] = (mul_mod(tail[n - i], RADIX) + s[n - 1 - i] as u64) % MODULUS;
            pw[i + 1] = mul_mod(pw[i], RADIX);
        }
        let part = |i: usize, k: usize| (tail[i] + MODULUS - mul_mod(tail[i + k], pw[k])) % MODULUS;
        let mut ops = vec![0; n + 1];
        for i in (0..n).rev() {
            let more = (1..=(n - i) / 2)
                .filter(|&k| part(i, k) == part(i + k, k))
                .map(|k| ops[i + k])
                .max();
            ops[i] = 1 + more.unwrap_or(0);
        }
        ops[0]
    }
}
