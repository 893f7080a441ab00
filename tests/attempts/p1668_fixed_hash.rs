// Expect: collision. Windows are compared by a fixed hash alone.
impl Solution {
    pub fn max_repeating(sequence: String, word: String) -> i32 {
        let mut best = vec![0; sequence.len() + 1];
        for i in occurrences(sequence.as_bytes(), word.as_bytes()) {
            best[i + word.len()] = best[i] + 1;
        }
        *best.iter().max().unwrap()
    }
}

const BASE: u64 = 29;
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
