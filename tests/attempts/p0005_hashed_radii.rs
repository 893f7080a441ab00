// Expect: collision. Each radius is found by binary search on hashes with fixed constants.
const BASE: u64 = 257;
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
    pub fn longest_palindrome(s: String) -> String {
        let n = s.len();
        let forwards = Hashes::new(s.bytes());
        let backwards = Hashes::new(s.bytes().rev());
        let mut best = 0..0;
        for i in 0..n {
            for right in [i, i + 1] {
                let (mut low, mut high) = (0, i.min(n - right));
                while low < high {
                    let mid = (low + high + 1) / 2;
                    if forwards.of(right, mid) == backwards.of(n - i, mid) {
                        low = mid;
                    } else {
                        high = mid - 1;
                    }
                }
                if right - i + 2 * low > best.len() {
                    best = i - low..right + low;
                }
            }
        }
        s[best].to_string()
    }
}
