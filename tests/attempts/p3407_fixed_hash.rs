// Expect: collision. Windows are compared by a fixed hash alone.
impl Solution {
    pub fn has_match(s: String, p: String) -> bool {
        let (left, right) = p.split_once('*').unwrap();
        let lefts = occurrences(s.as_bytes(), left.as_bytes());
        let rights = occurrences(s.as_bytes(), right.as_bytes());
        matches!((lefts.first(), rights.last()), (Some(i), Some(&j)) if i + left.len() <= j)
    }
}

const BASE: u64 = 911;
const MOD: u64 = 972_663_749;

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
