// Expect: collision. Windows are compared by a fixed hash alone.
impl Solution {
    pub fn repeated_string_match(a: String, b: String) -> i32 {
        let text = a.repeat(b.len() / a.len() + 2);
        match occurrences(text.as_bytes(), b.as_bytes()).first() {
            Some(i) => ((i + b.len() + a.len() - 1) / a.len()) as i32,
            None => -1,
        }
    }
}

const BASE: u64 = 31;
const MOD: u64 = 1_000_000_007;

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
