// Expect: wrong_answer. The rotation by n is the rotation by 0 again.
impl Solution {
    pub fn number_of_ways(s: String, t: String, k: i64) -> i32 {
        let n = s.len() as i64;
        let doubled = s.repeat(2);
        let sign = if k % 2 == 0 { 1 } else { P - 1 };
        let other = (power(n - 1, k) + P - sign) * power(n, P - 2) % P;
        let mut total = 0;
        for i in occurrences(doubled.as_bytes(), t.as_bytes()) {
            total += if i == 0 { other + sign } else { other };
        }
        (total % P) as i32
    }
}

fn occurrences(text: &[u8], pattern: &[u8]) -> Vec<usize> {
    if pattern.is_empty() {
        return (0..=text.len()).collect();
    }
    let mut fail = vec![0; pattern.len()];
    let mut k = 0;
    for i in 1..pattern.len() {
        while k > 0 && pattern[i] != pattern[k] {
            k = fail[k - 1];
        }
        if pattern[i] == pattern[k] {
            k += 1;
        }
        fail[i] = k;
    }
    let mut found = vec![];
    k = 0;
    for (i, &c) in text.iter().enumerate() {
        while k > 0 && c != pattern[k] {
            k = fail[k - 1];
        }
        if c == pattern[k] {
            k += 1;
        }
        if k == pattern.len() {
            found.push(i + 1 - k);
            k = fail[k - 1];
        }
    }
    found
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
