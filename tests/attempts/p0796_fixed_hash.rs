// Expect: collision. Windows are compared by a fixed hash alone.
impl Solution {
    pub fn rotate_string(s: String, goal: String) -> bool {
        s.len() == goal.len() && !occurrences(s.repeat(2).as_bytes(), goal.as_bytes()).is_empty()
    }
}

const BASE: u64 = 131;
const MOD: u64 = 998_244_353;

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
