// Expect: wrong_answer. It divides by the power as if the modulus were prime.
fn pow(mut b: i64, mut e: i64, m: i64) -> i64 {
    let mut r = 1 % m;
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
        let (p, m, k) = (power as i64, modulo as i64, k as usize);
        let v: Vec<i64> = s.bytes().map(|c| (c - 96) as i64).collect();
        let (inverse, top) = (pow(p, m - 2, m), pow(p, k as i64 - 1, m));
        let mut h = v[..k].iter().rev().fold(0, |h, x| (h * p + x) % m);
        let mut i = 0;
        while h != hash_value as i64 && i + k < v.len() {
            h = ((h - v[i]).rem_euclid(m) * inverse + v[i + k] * top) % m;
            i += 1;
        }
        s[i..i + k].to_string()
    }
}
