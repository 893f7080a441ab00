// Expect: collision. Each score is found by binary search on hashes with fixed constants.
const BASE: u64 = 911;
const MODULUS: u64 = 972_663_749;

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
    pub fn sum_scores(s: String) -> i64 {
        let hashes = Hashes::new(s.bytes());
        let mut sum = 0;
        for start in 0..s.len() {
            let (mut low, mut high) = (0, s.len() - start);
            while low < high {
                let mid = (low + high + 1) / 2;
                if hashes.of(0, mid) == hashes.of(start, mid) {
                    low = mid;
                } else {
                    high = mid - 1;
                }
            }
            sum += low as i64;
        }
        sum
    }
}
