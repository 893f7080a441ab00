// Expect: collision. A window with the hash of the needle is never compared with it.
const BASE: u64 = 256;
const MODULUS: u64 = 1_000_000_021;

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
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let (text, wanted) = (
            Hashes::new(haystack.bytes()),
            Hashes::new(needle.bytes()).of(0, needle.len()),
        );
        let mut starts = 0..(haystack.len() + 1).saturating_sub(needle.len());
        starts
            .find(|&start| text.of(start, needle.len()) == wanted)
            .map_or(-1, |start| start as i32)
    }
}
