// Expect: collision. The two ends are compared by hashes with fixed constants.
const BASE: u64 = 26;
const MODULUS: u64 = 1_000_000_007;

struct Hashes {
    prefix: Vec<u64>,
    power: Vec<u64>,
}

impl Hashes {
    fn new(letters: impl Iterator<Item = u8>) -> Self {
        let (mut prefix, mut power) = (vec![0], vec![1]);
        for (i, letter) in letters.enumerate() {
            prefix.push((prefix[i] * BASE + letter as u64) % MODULUS);
            power.push(power[i] * BASE % MODULUS);
        }
        Self { prefix, power }
    }

    fn of(&self, start: usize, len: usize) -> u64 {
        (self.prefix[start + len] + MODULUS - self.prefix[start] * self.power[len] % MODULUS)
            % MODULUS
    }
}

impl Solution {
    pub fn longest_decomposition(text: String) -> i32 {
        let (hashes, n) = (Hashes::new(text.bytes()), text.len());
        let (mut start, mut chunks) = (0, 0);
        for end in 1..=n / 2 {
            if hashes.of(start, end - start) == hashes.of(n - end, end - start) {
                start = end;
                chunks += 2;
            }
        }
        chunks + (2 * start < n) as i32
    }
}
