// Expect: collision. Windows are compared by a fixed hash alone.
impl Solution {
    pub fn count_cells(grid: Vec<Vec<char>>, pattern: String) -> i32 {
        let (rows, cols) = (grid.len(), grid[0].len());
        let across: Vec<u8> = (0..rows * cols)
            .map(|i| grid[i / cols][i % cols] as u8)
            .collect();
        let down: Vec<u8> = (0..rows * cols)
            .map(|i| grid[i % rows][i / rows] as u8)
            .collect();
        let depth = |text: &[u8]| {
            let mut d = vec![0; text.len() + 1];
            for i in occurrences(text, pattern.as_bytes()) {
                d[i] += 1;
                d[i + pattern.len()] -= 1;
            }
            for i in 1..d.len() {
                d[i] += d[i - 1];
            }
            d
        };
        let (h, v) = (depth(&across), depth(&down));
        (0..rows * cols)
            .filter(|&i| h[i] > 0 && v[i % cols * rows + i / cols] > 0)
            .count() as i32
    }
}

const BASE: u64 = 31;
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
