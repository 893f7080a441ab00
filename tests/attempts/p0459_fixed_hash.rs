// Expect: collision. Windows are compared by a fixed hash alone.
impl Solution {
    pub fn repeated_substring_pattern(s: String) -> bool {
        let doubled = s.repeat(2);
        occurrences(doubled.as_bytes(), s.as_bytes())
            .iter()
            .any(|&i| i > 0 && i < s.len())
    }
}

const BASE: u64 = 257;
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
