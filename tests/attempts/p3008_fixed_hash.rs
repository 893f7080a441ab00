// Expect: collision. Windows are compared by a fixed hash alone.
impl Solution {
    pub fn beautiful_indices(s: String, a: String, b: String, k: i32) -> Vec<i32> {
        let near = occurrences(s.as_bytes(), b.as_bytes());
        let k = k as usize;
        let mut answer = vec![];
        for i in occurrences(s.as_bytes(), a.as_bytes()) {
            let at = near.partition_point(|&j| j + k < i);
            if at < near.len() && near[at] <= i + k {
                answer.push(i as i32);
            }
        }
        answer
    }
}

const BASE: u64 = 13331;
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
