//! Letters replaced by their ranks. Both functions also count the distinct letters.

use std::hash::{Hash, Hasher};

/// The ranks in O(n), if no two letters share a slot in a table of 256. That is
/// always so for bytes, ASCII characters and the integers from 0 to 255.
pub fn by_table<T: Ord + Hash>(text: &[T]) -> Option<(Vec<u8>, usize)> {
    let mut owners = [None; 256];
    for letter in text {
        if *owners[slot(letter)].get_or_insert(letter) != letter {
            return None;
        }
    }
    let mut alphabet: Vec<&T> = owners.iter().flatten().copied().collect();
    alphabet.sort_unstable();
    let mut rank_of = [0; 256];
    for (rank, &letter) in alphabet.iter().enumerate() {
        rank_of[slot(letter)] = rank as u8;
    }
    let ranks = text.iter().map(|letter| rank_of[slot(letter)]);
    Some((ranks.collect(), alphabet.len()))
}

/// The ranks in any alphabet, in O(n log n).
pub fn by_sorting<T: Ord>(text: &[T]) -> (Vec<u32>, usize) {
    let mut sorted: Vec<u32> = (0..text.len() as u32).collect();
    sorted.sort_unstable_by_key(|&at| &text[at as usize]);
    let mut ranks = vec![0; text.len()];
    let mut rank = 0;
    for pair in sorted.windows(2) {
        rank += u32::from(text[pair[0] as usize] != text[pair[1] as usize]);
        ranks[pair[1] as usize] = rank;
    }
    (ranks, rank as usize + 1)
}

fn slot(letter: &impl Hash) -> usize {
    let mut sum = ByteSum(0);
    letter.hash(&mut sum);
    sum.finish() as usize
}

struct ByteSum(u8);

impl Hasher for ByteSum {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.0 = bytes.iter().copied().fold(self.0, u8::wrapping_add);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0.into()
    }
}
