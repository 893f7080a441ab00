//! The letters of the patterns, numbered as columns of the table.

use std::hash::{Hash, Hasher};

#[derive(Clone, Debug)]
pub struct Alphabet<T> {
    letters: Vec<T>,
    // Where the letter of each slot is, if no two share one. Bytes never do.
    slots: Option<Box<[u8; 256]>>,
}

impl<T: Ord + Hash> Alphabet<T> {
    pub fn new(mut letters: Vec<T>) -> Self {
        letters.sort_unstable();
        letters.dedup();
        letters.shrink_to_fit();
        let mut slots = Box::new([0; 256]);
        for (at, letter) in letters.iter().enumerate() {
            slots[slot(letter)] = at as u8;
        }
        let owns_slot = |(at, letter)| usize::from(slots[slot(letter)]) == at;
        let usable = letters.iter().enumerate().all(owns_slot);
        let slots = usable.then_some(slots);
        Self { letters, slots }
    }

    pub fn width(&self) -> usize {
        self.letters.len() + 1
    }

    /// Column 0 is for all the letters that no pattern has.
    #[inline]
    pub fn column(&self, letter: &T) -> usize {
        let Some(slots) = &self.slots else {
            return self.letters.binary_search(letter).map_or(0, |at| at + 1);
        };
        let at = usize::from(slots[slot(letter)]);
        usize::from(self.letters.get(at) == Some(letter)) * (at + 1)
    }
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
