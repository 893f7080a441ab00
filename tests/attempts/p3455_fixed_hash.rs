// Expect: collision. Windows are compared by a fixed hash alone.
impl Solution {
    pub fn shortest_matching_substring(s: String, p: String) -> i32 {
        let parts: Vec<&str> = p.split('*').collect();
        let found: Vec<Vec<usize>> = parts
            .iter()
            .map(|part| occurrences(s.as_bytes(), part.as_bytes()))
            .collect();
        let mut best = usize::MAX;
        for &i in &found[0] {
            let Some(&j) = found[1].get(found[1].partition_point(|&j| j < i + parts[0].len()))
            else {
                break;
            };
            let Some(&k) = found[2].get(found[2].partition_point(|&k| k < j + parts[1].len()))
            else {
                break;
            };
            best = best.min(k + parts[2].len() - i);
        }
        best as i32
    }
}

const BASE: u64 = 137;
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
