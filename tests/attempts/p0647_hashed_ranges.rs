// Expect: collision. A range counts when its forward and backward hashes agree, with fixed constants.
const BASE: u64 = 29;
const MODULUS: u64 = 1_000_000_009;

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
    pub fn count_substrings(s: String) -> i32 {
        let n = s.len();
        let forwards = Hashes::new(s.bytes());
        let backwards = Hashes::new(s.bytes().rev());
        let mut count = 0;
        for start in 0..n {
            for len in 1..=n - start {
                count += (forwards.of(start, len) == backwards.of(n - start - len, len)) as i32;
            }
        }
        count
    }
}
