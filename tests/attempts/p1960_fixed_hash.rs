// Expect: collision. Each radius is found by binary search on hashes with fixed constants.
const BASE: u64 = 137;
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
    pub fn max_product(s: String) -> i64 {
        let n = s.len();
        let forwards = Hashes::new(s.bytes());
        let backwards = Hashes::new(s.bytes().rev());
        let (mut ending, mut starting) = (vec![1i64; n], vec![1i64; n]);
        for i in 0..n {
            let (mut low, mut high) = (0, i.min(n - 1 - i));
            while low < high {
                let mid = (low + high + 1) / 2;
                if forwards.of(i + 1, mid) == backwards.of(n - i, mid) {
                    low = mid;
                } else {
                    high = mid - 1;
                }
            }
            ending[i + low] = ending[i + low].max(2 * low as i64 + 1);
            starting[i - low] = starting[i - low].max(2 * low as i64 + 1);
        }
        for i in 1..n {
            starting[i] = starting[i].max(starting[i - 1] - 2);
            ending[n - 1 - i] = ending[n - 1 - i].max(ending[n - i] - 2);
        }
        let (mut before, mut best) = (1, 1);
        for cut in 1..n {
            before = before.max(ending[cut - 1]);
            best = best.max(before * starting[cut]);
        }
        best
    }
}
