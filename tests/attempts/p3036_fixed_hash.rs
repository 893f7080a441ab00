// Expect: collision. Windows are compared by a fixed hash alone.
impl Solution {
    pub fn count_matching_subarrays(nums: Vec<i32>, pattern: Vec<i32>) -> i32 {
        let text: Vec<u8> = nums
            .windows(2)
            .map(|w| ((w[1] - w[0]).signum() + 2) as u8)
            .collect();
        let pattern: Vec<u8> = pattern.iter().map(|&x| (x + 2) as u8).collect();
        occurrences(&text, &pattern).len() as i32
    }
}

const BASE: u64 = 5;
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
