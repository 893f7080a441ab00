// Expect: collision. Windows are compared by a fixed hash alone.
impl Solution {
    pub fn number_of_ways(s: String, t: String, k: i64) -> i32 {
        let n = s.len() as i64;
        let doubled = s.repeat(2);
        let sign = if k % 2 == 0 { 1 } else { P - 1 };
        let other = (power(n - 1, k) + P - sign) * power(n, P - 2) % P;
        let mut total = 0;
        for i in occurrences(&doubled.as_bytes()[..doubled.len() - 1], t.as_bytes()) {
            total += if i == 0 { other + sign } else { other };
        }
        (total % P) as i32
    }
}

const BASE: u64 = 131;
const MOD: u64 = 1_000_000_009;

fn occurrences(text: &[u8], pattern: &[u8]) -> Vec<usize> {
    let m = pattern.len();
    let target = pattern.iter().fold(0, |h, &c| (h * BASE + c as u64) % MOD);
    let power = (0..m).fold(1, |p, _| p * BASE % MOD);
    let mut prefix = vec![0];
    for (i, &c) in text.iter().enumerate() {
        prefix.push((prefix[i] * BASE + c as u64) % MOD);
    }
    (m..=text.len())
        .filter(|&end| (prefix[end - m] * power + target) % MOD == prefix[end])
        .map(|end| end - m)
        .collect()
}

const P: i64 = 1_000_000_007;

fn power(mut base: i64, mut e: i64) -> i64 {
    let mut r = 1;
    while e > 0 {
        if e & 1 == 1 {
            r = r * base % P;
        }
        base = base * base % P;
        e >>= 1;
    }
    r
}
