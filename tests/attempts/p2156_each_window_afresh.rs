// Expect: time_limit. Every letter of every window gets its own modular power.
fn pow(mut b: i64, mut e: usize, m: i64) -> i64 {
    let mut r = 1;
    while e > 0 {
        if e & 1 == 1 {
            r = r * b % m;
        }
        b = b * b % m;
        e >>= 1;
    }
    r
}

impl Solution {
    pub fn sub_str_hash(s: String, power: i32, modulo: i32, k: i32, hash_value: i32) -> String {
        let (p, m) = (power as i64, modulo as i64);
        let hash = |w: &[u8]| {
            (0..w.len())
                .map(|i| (w[i] - 96) as i64 * pow(p, i, m))
                .sum::<i64>()
                % m
        };
        let mut windows = s.as_bytes().windows(k as usize);
        let found = windows.find(|w| hash(w) == hash_value as i64).unwrap();
        String::from_utf8(found.to_vec()).unwrap()
    }
}
