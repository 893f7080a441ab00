//! Two words with one hash, found by hashing random words until a value repeats.
//!
//! Among `n` values that happens after about `1.25 * sqrt(n)` words: 82,000 for 32 bits.

use crate::spec::Pair;

/// With this many words, a 32-bit hash escapes less than once in 10^8 searches.
const MOST_WORDS: u32 = 400_000;
/// The table of hashes seen has `2^TABLE_BITS` places, so it stays under half full.
const TABLE_BITS: u32 = 20;
/// The words are long enough to number `2^WORD_BITS`, if there is room.
const WORD_BITS: f64 = 40.0;
/// An odd number without pattern, which scatters the bits of what it multiplies.
const SCATTER: u64 = 0x9e37_79b9_7f4a_7c15;

/// Two words of at most `max_len` positions in `alphabet`, whose letters have the same `hash`.
pub fn search(alphabet: &[u32], max_len: usize, hash: &dyn Fn(&[u32]) -> u64) -> Option<Pair> {
    if alphabet.len() < 2 {
        return None;
    }
    let len = max_len.min((WORD_BITS / (alphabet.len() as f64).log2()).ceil() as usize);
    let words = (alphabet.len() as f64).powi(len as i32);
    // Each word is known by its number, from 1, so that 0 can mark a free place.
    let table: &mut [(u64, u32)] = &mut vec![(0, 0); 1 << TABLE_BITS];
    let word: &mut [u32] = &mut vec![0; len];
    let positions: Vec<u32> = (0..alphabet.len() as u32).collect();
    for number in 1..MOST_WORDS.min((4.0 * words) as u32) {
        spell(number, alphabet, word);
        let value = hash(word);
        let mut place = (value.wrapping_mul(SCATTER) >> (64 - TABLE_BITS)) as usize;
        while table[place].1 != 0 && table[place].0 != value {
            place = (place + 1) % table.len();
        }
        let earlier = table[place].1;
        table[place] = (value, number);
        if earlier != 0 {
            let [a, b] = [earlier, number].map(|number| {
                spell(number, &positions, word);
                word.iter().map(|&position| position as i32).collect()
            });
            if a != b {
                return Some(Pair { a, b });
            }
        }
    }
    None
}

/// Fills `word` with the random letters that `number` stands for.
fn spell(number: u32, alphabet: &[u32], word: &mut [u32]) {
    let mut digits = (number as u64).wrapping_mul(SCATTER);
    digits = (digits ^ digits >> 32).wrapping_mul(SCATTER) >> 8;
    let (size, len) = (alphabet.len() as u64, word.len());
    let mut i = 0;
    while i < len {
        word[i] = alphabet[(digits % size) as usize];
        digits /= size;
        i += 1;
    }
}
