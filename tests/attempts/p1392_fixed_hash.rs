// Expect: collision. Prefixes and suffixes are compared by hashes with fixed constants.
const BASE: u64 = 31;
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
    pub fn longest_prefix(s: String) -> String {
        let (hashes, n) = (Hashes::new(s.bytes()), s.len());
        let border = (1..n).rfind(|&len| hashes.of(0, len) == hashes.of(n - len, len));
        s[..border.unwrap_or(0)].to_string()
    }
}
