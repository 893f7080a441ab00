//! Count the ways to finish a prefix, by recursion with a memo. All that matters
//! about the prefix is its length, how much of `evil` it ends with, and whether it
//! still equals the start of each bound.
//!
//! Time O(26 m (n + m^2)), space O(n m), where `evil` has m letters.

const MODULUS: u64 = 1_000_000_007;

pub struct Solution;

impl Solution {
    pub fn find_good_strings(n: i32, s1: String, s2: String, evil: String) -> i32 {
        let evil = evil.as_bytes();
        let row = |matched| {
            (b'a'..=b'z')
                .map(|letter| matched_after(evil, matched, letter))
                .collect()
        };
        let mut counter = Counter {
            low: s1.as_bytes(),
            high: s2.as_bytes(),
            next: (0..evil.len()).map(row).collect(),
            memo: vec![vec![None; evil.len()]; n as usize],
        };
        counter.ways(0, 0, true, true) as i32
    }
}

/// How many letters of `evil` a text ends with, if it ended with `matched` before `letter`.
fn matched_after(evil: &[u8], matched: usize, letter: u8) -> usize {
    let text = [&evil[..matched], &[letter]].concat();
    let longest = (1..=text.len()).rfind(|&len| text.ends_with(&evil[..len]));
    longest.unwrap_or(0)
}

struct Counter<'a> {
    low: &'a [u8],
    high: &'a [u8],
    /// [`matched_after`], for each length short of all of `evil` and each letter.
    next: Vec<Vec<usize>>,
    /// The ways by length and letters matched, for prefixes that have left both bounds.
    memo: Vec<Vec<Option<u64>>>,
}

impl Counter<'_> {
    fn ways(&mut self, len: usize, matched: usize, at_low: bool, at_high: bool) -> u64 {
        if matched == self.next.len() {
            return 0;
        }
        if len == self.low.len() {
            return 1;
        }
        // Only one prefix of each length is at a bound, so those need no memo.
        let is_free = !at_low && !at_high;
        if let (true, Some(ways)) = (is_free, self.memo[len][matched]) {
            return ways;
        }
        let first = if at_low { self.low[len] } else { b'a' };
        let last = if at_high { self.high[len] } else { b'z' };
        let mut ways = 0;
        for letter in first..=last {
            let matched = self.next[matched][usize::from(letter - b'a')];
            ways += self.ways(
                len + 1,
                matched,
                at_low && letter == first,
                at_high && letter == last,
            );
        }
        ways %= MODULUS;
        if is_free {
            self.memo[len][matched] = Some(ways);
        }
        ways
    }
}
