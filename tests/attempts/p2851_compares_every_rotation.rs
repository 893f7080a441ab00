// Expect: time_limit. Comparing all rotations letter by letter is quadratic.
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

fn occurrences(text: &[u8], pattern: &[u8]) -> Vec<usize> {
    let m = pattern.len();
    (m..=text.len())
        .map(|end| end - m)
        .filter(|&i| (0..m).all(|j| text[i + j] == pattern[j]))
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
